/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Message</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Message#getSender <em>Sender</em>}</li>
 *   <li>{@link org.baton.model.Message#getVia <em>Via</em>}</li>
 *   <li>{@link org.baton.model.Message#getReceiver <em>Receiver</em>}</li>
 *   <li>{@link org.baton.model.Message#getName <em>Name</em>}</li>
 *   <li>{@link org.baton.model.Message#getOver <em>Over</em>}</li>
 *   <li>{@link org.baton.model.Message#getSenderEffects <em>Sender Effects</em>}</li>
 *   <li>{@link org.baton.model.Message#getIes <em>Ies</em>}</li>
 *   <li>{@link org.baton.model.Message#getReceiverEffects <em>Receiver Effects</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getMessage()
 * @model
 * @generated
 */
public interface Message extends Activity {
	/**
	 * Returns the value of the '<em><b>Sender</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sender</em>' reference.
	 * @see #setSender(Node)
	 * @see org.baton.model.BatonPackage#getMessage_Sender()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Node getSender();

	/**
	 * Sets the value of the '{@link org.baton.model.Message#getSender <em>Sender</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sender</em>' reference.
	 * @see #getSender()
	 * @generated
	 */
	void setSender(Node value);

	/**
	 * Returns the value of the '<em><b>Via</b></em>' reference list.
	 * The list contents are of type {@link org.baton.model.Node}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Via</em>' reference list.
	 * @see org.baton.model.BatonPackage#getMessage_Via()
	 * @model resolveProxies="false"
	 * @generated
	 */
	EList<Node> getVia();

	/**
	 * Returns the value of the '<em><b>Receiver</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Receiver</em>' reference.
	 * @see #setReceiver(Node)
	 * @see org.baton.model.BatonPackage#getMessage_Receiver()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Node getReceiver();

	/**
	 * Sets the value of the '{@link org.baton.model.Message#getReceiver <em>Receiver</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Receiver</em>' reference.
	 * @see #getReceiver()
	 * @generated
	 */
	void setReceiver(Node value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.baton.model.BatonPackage#getMessage_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.baton.model.Message#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Over</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The interface, where the node types leave a choice.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Over</em>' containment reference.
	 * @see #setOver(Expression)
	 * @see org.baton.model.BatonPackage#getMessage_Over()
	 * @model containment="true"
	 * @generated
	 */
	Expression getOver();

	/**
	 * Sets the value of the '{@link org.baton.model.Message#getOver <em>Over</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Over</em>' containment reference.
	 * @see #getOver()
	 * @generated
	 */
	void setOver(Expression value);

	/**
	 * Returns the value of the '<em><b>Sender Effects</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sender Effects</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getMessage_SenderEffects()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getSenderEffects();

	/**
	 * Returns the value of the '<em><b>Ies</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.InformationElement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ies</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getMessage_Ies()
	 * @model containment="true"
	 * @generated
	 */
	EList<InformationElement> getIes();

	/**
	 * Returns the value of the '<em><b>Receiver Effects</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Receiver Effects</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getMessage_ReceiverEffects()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getReceiverEffects();

} // Message
