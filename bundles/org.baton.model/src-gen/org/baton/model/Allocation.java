/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Allocation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Allocation#getKind <em>Kind</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getAllocation()
 * @model
 * @generated
 */
public interface Allocation extends Expression {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.AllocationKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.baton.model.AllocationKind
	 * @see #setKind(AllocationKind)
	 * @see org.baton.model.BatonPackage#getAllocation_Kind()
	 * @model
	 * @generated
	 */
	AllocationKind getKind();

	/**
	 * Sets the value of the '{@link org.baton.model.Allocation#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.baton.model.AllocationKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(AllocationKind value);

} // Allocation
