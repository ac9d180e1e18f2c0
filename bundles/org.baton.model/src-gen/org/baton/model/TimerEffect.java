/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Timer Effect</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.TimerEffect#getVerb <em>Verb</em>}</li>
 *   <li>{@link org.baton.model.TimerEffect#getTimer <em>Timer</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getTimerEffect()
 * @model
 * @generated
 */
public interface TimerEffect extends Effect {
	/**
	 * Returns the value of the '<em><b>Verb</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.TimerVerb}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Verb</em>' attribute.
	 * @see org.baton.model.TimerVerb
	 * @see #setVerb(TimerVerb)
	 * @see org.baton.model.BatonPackage#getTimerEffect_Verb()
	 * @model
	 * @generated
	 */
	TimerVerb getVerb();

	/**
	 * Sets the value of the '{@link org.baton.model.TimerEffect#getVerb <em>Verb</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Verb</em>' attribute.
	 * @see org.baton.model.TimerVerb
	 * @see #getVerb()
	 * @generated
	 */
	void setVerb(TimerVerb value);

	/**
	 * Returns the value of the '<em><b>Timer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Timer</em>' attribute.
	 * @see #setTimer(String)
	 * @see org.baton.model.BatonPackage#getTimerEffect_Timer()
	 * @model required="true"
	 * @generated
	 */
	String getTimer();

	/**
	 * Sets the value of the '{@link org.baton.model.TimerEffect#getTimer <em>Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timer</em>' attribute.
	 * @see #getTimer()
	 * @generated
	 */
	void setTimer(String value);

} // TimerEffect
