/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Assignment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Assignment#getTarget <em>Target</em>}</li>
 *   <li>{@link org.baton.model.Assignment#getValue <em>Value</em>}</li>
 *   <li>{@link org.baton.model.Assignment#isMerging <em>Merging</em>}</li>
 *   <li>{@link org.baton.model.Assignment#isCreating <em>Creating</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getAssignment()
 * @model
 * @generated
 */
public interface Assignment extends Effect {
	/**
	 * Returns the value of the '<em><b>Target</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target</em>' containment reference.
	 * @see #setTarget(Reference)
	 * @see org.baton.model.BatonPackage#getAssignment_Target()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Reference getTarget();

	/**
	 * Sets the value of the '{@link org.baton.model.Assignment#getTarget <em>Target</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' containment reference.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(Reference value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent when it only creates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' containment reference.
	 * @see #setValue(Expression)
	 * @see org.baton.model.BatonPackage#getAssignment_Value()
	 * @model containment="true"
	 * @generated
	 */
	Expression getValue();

	/**
	 * Sets the value of the '{@link org.baton.model.Assignment#getValue <em>Value</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' containment reference.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(Expression value);

	/**
	 * Returns the value of the '<em><b>Merging</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Merging</em>' attribute.
	 * @see #setMerging(boolean)
	 * @see org.baton.model.BatonPackage#getAssignment_Merging()
	 * @model
	 * @generated
	 */
	boolean isMerging();

	/**
	 * Sets the value of the '{@link org.baton.model.Assignment#isMerging <em>Merging</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Merging</em>' attribute.
	 * @see #isMerging()
	 * @generated
	 */
	void setMerging(boolean value);

	/**
	 * Returns the value of the '<em><b>Creating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Creating</em>' attribute.
	 * @see #setCreating(boolean)
	 * @see org.baton.model.BatonPackage#getAssignment_Creating()
	 * @model
	 * @generated
	 */
	boolean isCreating();

	/**
	 * Sets the value of the '{@link org.baton.model.Assignment#isCreating <em>Creating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Creating</em>' attribute.
	 * @see #isCreating()
	 * @generated
	 */
	void setCreating(boolean value);

} // Assignment
