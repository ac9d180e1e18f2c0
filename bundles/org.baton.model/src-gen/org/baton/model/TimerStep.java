/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Timer Step</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.TimerStep#getNode <em>Node</em>}</li>
 *   <li>{@link org.baton.model.TimerStep#getVerb <em>Verb</em>}</li>
 *   <li>{@link org.baton.model.TimerStep#getTimer <em>Timer</em>}</li>
 *   <li>{@link org.baton.model.TimerStep#getEffects <em>Effects</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getTimerStep()
 * @model
 * @generated
 */
public interface TimerStep extends Activity {
	/**
	 * Returns the value of the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node</em>' reference.
	 * @see #setNode(Node)
	 * @see org.baton.model.BatonPackage#getTimerStep_Node()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Node getNode();

	/**
	 * Sets the value of the '{@link org.baton.model.TimerStep#getNode <em>Node</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' reference.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(Node value);

	/**
	 * Returns the value of the '<em><b>Verb</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.TimerVerb}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Verb</em>' attribute.
	 * @see org.baton.model.TimerVerb
	 * @see #setVerb(TimerVerb)
	 * @see org.baton.model.BatonPackage#getTimerStep_Verb()
	 * @model
	 * @generated
	 */
	TimerVerb getVerb();

	/**
	 * Sets the value of the '{@link org.baton.model.TimerStep#getVerb <em>Verb</em>}' attribute.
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
	 * @see org.baton.model.BatonPackage#getTimerStep_Timer()
	 * @model required="true"
	 * @generated
	 */
	String getTimer();

	/**
	 * Sets the value of the '{@link org.baton.model.TimerStep#getTimer <em>Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timer</em>' attribute.
	 * @see #getTimer()
	 * @generated
	 */
	void setTimer(String value);

	/**
	 * Returns the value of the '<em><b>Effects</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Effects</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getTimerStep_Effects()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getEffects();

} // TimerStep
