/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Each</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Applies its effects to each entry of a list.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Each#getList <em>List</em>}</li>
 *   <li>{@link org.baton.model.Each#getEffects <em>Effects</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getEach()
 * @model
 * @generated
 */
public interface Each extends Effect {
	/**
	 * Returns the value of the '<em><b>List</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>List</em>' containment reference.
	 * @see #setList(Expression)
	 * @see org.baton.model.BatonPackage#getEach_List()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Expression getList();

	/**
	 * Sets the value of the '{@link org.baton.model.Each#getList <em>List</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>List</em>' containment reference.
	 * @see #getList()
	 * @generated
	 */
	void setList(Expression value);

	/**
	 * Returns the value of the '<em><b>Effects</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Effects</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getEach_Effects()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getEffects();

} // Each
