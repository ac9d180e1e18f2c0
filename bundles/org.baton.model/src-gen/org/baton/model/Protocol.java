/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Protocol</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Protocol#getRetransmitTimer <em>Retransmit Timer</em>}</li>
 *   <li>{@link org.baton.model.Protocol#getRetransmitMs <em>Retransmit Ms</em>}</li>
 *   <li>{@link org.baton.model.Protocol#getRetransmissions <em>Retransmissions</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getProtocol()
 * @model
 * @generated
 */
public interface Protocol extends Term {
	/**
	 * Returns the value of the '<em><b>Retransmit Timer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The timer after which a request is sent again; none if the protocol does not.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Retransmit Timer</em>' attribute.
	 * @see #setRetransmitTimer(String)
	 * @see org.baton.model.BatonPackage#getProtocol_RetransmitTimer()
	 * @model
	 * @generated
	 */
	String getRetransmitTimer();

	/**
	 * Sets the value of the '{@link org.baton.model.Protocol#getRetransmitTimer <em>Retransmit Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Retransmit Timer</em>' attribute.
	 * @see #getRetransmitTimer()
	 * @generated
	 */
	void setRetransmitTimer(String value);

	/**
	 * Returns the value of the '<em><b>Retransmit Ms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Retransmit Ms</em>' attribute.
	 * @see #setRetransmitMs(int)
	 * @see org.baton.model.BatonPackage#getProtocol_RetransmitMs()
	 * @model
	 * @generated
	 */
	int getRetransmitMs();

	/**
	 * Sets the value of the '{@link org.baton.model.Protocol#getRetransmitMs <em>Retransmit Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Retransmit Ms</em>' attribute.
	 * @see #getRetransmitMs()
	 * @generated
	 */
	void setRetransmitMs(int value);

	/**
	 * Returns the value of the '<em><b>Retransmissions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Retransmissions</em>' attribute.
	 * @see #setRetransmissions(int)
	 * @see org.baton.model.BatonPackage#getProtocol_Retransmissions()
	 * @model
	 * @generated
	 */
	int getRetransmissions();

	/**
	 * Sets the value of the '{@link org.baton.model.Protocol#getRetransmissions <em>Retransmissions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Retransmissions</em>' attribute.
	 * @see #getRetransmissions()
	 * @generated
	 */
	void setRetransmissions(int value);

} // Protocol
