/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ie Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.IeType#getType <em>Type</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getIeType()
 * @model
 * @generated
 */
public interface IeType extends Term {
	/**
	 * Returns the value of the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Type</em>' attribute.
	 * @see #setType(String)
	 * @see org.baton.model.BatonPackage#getIeType_Type()
	 * @model
	 * @generated
	 */
	String getType();

	/**
	 * Sets the value of the '{@link org.baton.model.IeType#getType <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Type</em>' attribute.
	 * @see #getType()
	 * @generated
	 */
	void setType(String value);

} // IeType
