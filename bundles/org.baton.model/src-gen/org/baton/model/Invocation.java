/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Invocation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Plays a fragment in place, or calls a fragment or procedure one level down.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Invocation#getRoutine <em>Routine</em>}</li>
 *   <li>{@link org.baton.model.Invocation#isInline <em>Inline</em>}</li>
 *   <li>{@link org.baton.model.Invocation#getArguments <em>Arguments</em>}</li>
 *   <li>{@link org.baton.model.Invocation#getNumbers <em>Numbers</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getInvocation()
 * @model
 * @generated
 */
public interface Invocation extends Activity {
	/**
	 * Returns the value of the '<em><b>Routine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Routine</em>' attribute.
	 * @see #setRoutine(String)
	 * @see org.baton.model.BatonPackage#getInvocation_Routine()
	 * @model required="true"
	 * @generated
	 */
	String getRoutine();

	/**
	 * Sets the value of the '{@link org.baton.model.Invocation#getRoutine <em>Routine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Routine</em>' attribute.
	 * @see #getRoutine()
	 * @generated
	 */
	void setRoutine(String value);

	/**
	 * Returns the value of the '<em><b>Inline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inline</em>' attribute.
	 * @see #setInline(boolean)
	 * @see org.baton.model.BatonPackage#getInvocation_Inline()
	 * @model
	 * @generated
	 */
	boolean isInline();

	/**
	 * Sets the value of the '{@link org.baton.model.Invocation#isInline <em>Inline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inline</em>' attribute.
	 * @see #isInline()
	 * @generated
	 */
	void setInline(boolean value);

	/**
	 * Returns the value of the '<em><b>Arguments</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Definition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Arguments</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getInvocation_Arguments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Definition> getArguments();

	/**
	 * Returns the value of the '<em><b>Numbers</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the placeholders of the fragment stand for.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Numbers</em>' attribute list.
	 * @see org.baton.model.BatonPackage#getInvocation_Numbers()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getNumbers();

} // Invocation
