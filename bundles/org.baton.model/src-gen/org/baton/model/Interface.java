/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Interface</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Joins two node types. One name may stand for several pairs.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Interface#getFirstType <em>First Type</em>}</li>
 *   <li>{@link org.baton.model.Interface#getSecondType <em>Second Type</em>}</li>
 *   <li>{@link org.baton.model.Interface#getProtocol <em>Protocol</em>}</li>
 *   <li>{@link org.baton.model.Interface#getLatencyMs <em>Latency Ms</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getInterface()
 * @model
 * @generated
 */
public interface Interface extends Term {
	/**
	 * Returns the value of the '<em><b>First Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>First Type</em>' attribute.
	 * @see #setFirstType(String)
	 * @see org.baton.model.BatonPackage#getInterface_FirstType()
	 * @model required="true"
	 * @generated
	 */
	String getFirstType();

	/**
	 * Sets the value of the '{@link org.baton.model.Interface#getFirstType <em>First Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First Type</em>' attribute.
	 * @see #getFirstType()
	 * @generated
	 */
	void setFirstType(String value);

	/**
	 * Returns the value of the '<em><b>Second Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second Type</em>' attribute.
	 * @see #setSecondType(String)
	 * @see org.baton.model.BatonPackage#getInterface_SecondType()
	 * @model required="true"
	 * @generated
	 */
	String getSecondType();

	/**
	 * Sets the value of the '{@link org.baton.model.Interface#getSecondType <em>Second Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Type</em>' attribute.
	 * @see #getSecondType()
	 * @generated
	 */
	void setSecondType(String value);

	/**
	 * Returns the value of the '<em><b>Protocol</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Protocol</em>' attribute.
	 * @see #setProtocol(String)
	 * @see org.baton.model.BatonPackage#getInterface_Protocol()
	 * @model required="true"
	 * @generated
	 */
	String getProtocol();

	/**
	 * Sets the value of the '{@link org.baton.model.Interface#getProtocol <em>Protocol</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Protocol</em>' attribute.
	 * @see #getProtocol()
	 * @generated
	 */
	void setProtocol(String value);

	/**
	 * Returns the value of the '<em><b>Latency Ms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Latency Ms</em>' attribute.
	 * @see #setLatencyMs(int)
	 * @see org.baton.model.BatonPackage#getInterface_LatencyMs()
	 * @model
	 * @generated
	 */
	int getLatencyMs();

	/**
	 * Sets the value of the '{@link org.baton.model.Interface#getLatencyMs <em>Latency Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Latency Ms</em>' attribute.
	 * @see #getLatencyMs()
	 * @generated
	 */
	void setLatencyMs(int value);

} // Interface
