/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Field Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A name in a node's context.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.FieldType#getLifetime <em>Lifetime</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getFieldType()
 * @model
 * @generated
 */
public interface FieldType extends Term {
	/**
	 * Returns the value of the '<em><b>Lifetime</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.Lifetime}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lifetime</em>' attribute.
	 * @see org.baton.model.Lifetime
	 * @see #setLifetime(Lifetime)
	 * @see org.baton.model.BatonPackage#getFieldType_Lifetime()
	 * @model
	 * @generated
	 */
	Lifetime getLifetime();

	/**
	 * Sets the value of the '{@link org.baton.model.FieldType#getLifetime <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lifetime</em>' attribute.
	 * @see org.baton.model.Lifetime
	 * @see #getLifetime()
	 * @generated
	 */
	void setLifetime(Lifetime value);

} // FieldType
