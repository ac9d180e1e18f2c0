/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Handler</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where a run goes on after a cancel, or after the expiry of the timer when a message is lost.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Handler#getTimer <em>Timer</em>}</li>
 *   <li>{@link org.baton.model.Handler#getSteps <em>Steps</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getHandler()
 * @model
 * @generated
 */
public interface Handler extends Element {
	/**
	 * Returns the value of the '<em><b>Timer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Timer</em>' attribute.
	 * @see #setTimer(String)
	 * @see org.baton.model.BatonPackage#getHandler_Timer()
	 * @model
	 * @generated
	 */
	String getTimer();

	/**
	 * Sets the value of the '{@link org.baton.model.Handler#getTimer <em>Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timer</em>' attribute.
	 * @see #getTimer()
	 * @generated
	 */
	void setTimer(String value);

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Step}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Steps</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getHandler_Steps()
	 * @model containment="true"
	 * @generated
	 */
	EList<Step> getSteps();

} // Handler
