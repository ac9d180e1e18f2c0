/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Control</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Control#getKind <em>Kind</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getControl()
 * @model
 * @generated
 */
public interface Control extends Step {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.ControlKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.baton.model.ControlKind
	 * @see #setKind(ControlKind)
	 * @see org.baton.model.BatonPackage#getControl_Kind()
	 * @model
	 * @generated
	 */
	ControlKind getKind();

	/**
	 * Sets the value of the '{@link org.baton.model.Control#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.baton.model.ControlKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ControlKind value);

} // Control
