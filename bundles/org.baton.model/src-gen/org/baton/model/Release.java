/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Release</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Release#getTargets <em>Targets</em>}</li>
 *   <li>{@link org.baton.model.Release#isLenient <em>Lenient</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getRelease()
 * @model
 * @generated
 */
public interface Release extends Effect {
	/**
	 * Returns the value of the '<em><b>Targets</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Expression}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * References, or filters of references.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Targets</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getRelease_Targets()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<Expression> getTargets();

	/**
	 * Returns the value of the '<em><b>Lenient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it is fine that nothing is there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lenient</em>' attribute.
	 * @see #setLenient(boolean)
	 * @see org.baton.model.BatonPackage#getRelease_Lenient()
	 * @model
	 * @generated
	 */
	boolean isLenient();

	/**
	 * Sets the value of the '{@link org.baton.model.Release#isLenient <em>Lenient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lenient</em>' attribute.
	 * @see #isLenient()
	 * @generated
	 */
	void setLenient(boolean value);

} // Release
