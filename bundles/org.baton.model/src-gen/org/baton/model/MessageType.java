/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Message Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.MessageType#getProtocol <em>Protocol</em>}</li>
 *   <li>{@link org.baton.model.MessageType#getAnswers <em>Answers</em>}</li>
 *   <li>{@link org.baton.model.MessageType#getWireCode <em>Wire Code</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getMessageType()
 * @model
 * @generated
 */
public interface MessageType extends Term {
	/**
	 * Returns the value of the '<em><b>Protocol</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Protocol</em>' attribute.
	 * @see #setProtocol(String)
	 * @see org.baton.model.BatonPackage#getMessageType_Protocol()
	 * @model
	 * @generated
	 */
	String getProtocol();

	/**
	 * Sets the value of the '{@link org.baton.model.MessageType#getProtocol <em>Protocol</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Protocol</em>' attribute.
	 * @see #getProtocol()
	 * @generated
	 */
	void setProtocol(String value);

	/**
	 * Returns the value of the '<em><b>Answers</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The messages of which one must answer it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Answers</em>' attribute list.
	 * @see org.baton.model.BatonPackage#getMessageType_Answers()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getAnswers();

	/**
	 * Returns the value of the '<em><b>Wire Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wire Code</em>' attribute.
	 * @see #setWireCode(String)
	 * @see org.baton.model.BatonPackage#getMessageType_WireCode()
	 * @model
	 * @generated
	 */
	String getWireCode();

	/**
	 * Sets the value of the '{@link org.baton.model.MessageType#getWireCode <em>Wire Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wire Code</em>' attribute.
	 * @see #getWireCode()
	 * @generated
	 */
	void setWireCode(String value);

} // MessageType
