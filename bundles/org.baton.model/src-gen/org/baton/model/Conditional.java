/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conditional</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Conditional#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.baton.model.Conditional#getWhenTrue <em>When True</em>}</li>
 *   <li>{@link org.baton.model.Conditional#getWhenFalse <em>When False</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getConditional()
 * @model
 * @generated
 */
public interface Conditional extends Expression {
	/**
	 * Returns the value of the '<em><b>Condition</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Condition</em>' containment reference.
	 * @see #setCondition(Expression)
	 * @see org.baton.model.BatonPackage#getConditional_Condition()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Expression getCondition();

	/**
	 * Sets the value of the '{@link org.baton.model.Conditional#getCondition <em>Condition</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Condition</em>' containment reference.
	 * @see #getCondition()
	 * @generated
	 */
	void setCondition(Expression value);

	/**
	 * Returns the value of the '<em><b>When True</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When True</em>' containment reference.
	 * @see #setWhenTrue(Expression)
	 * @see org.baton.model.BatonPackage#getConditional_WhenTrue()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Expression getWhenTrue();

	/**
	 * Sets the value of the '{@link org.baton.model.Conditional#getWhenTrue <em>When True</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When True</em>' containment reference.
	 * @see #getWhenTrue()
	 * @generated
	 */
	void setWhenTrue(Expression value);

	/**
	 * Returns the value of the '<em><b>When False</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When False</em>' containment reference.
	 * @see #setWhenFalse(Expression)
	 * @see org.baton.model.BatonPackage#getConditional_WhenFalse()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Expression getWhenFalse();

	/**
	 * Sets the value of the '{@link org.baton.model.Conditional#getWhenFalse <em>When False</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When False</em>' containment reference.
	 * @see #getWhenFalse()
	 * @generated
	 */
	void setWhenFalse(Expression value);

} // Conditional
