/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Literal</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Literal#getText <em>Text</em>}</li>
 *   <li>{@link org.baton.model.Literal#isNumeric <em>Numeric</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getLiteral()
 * @model
 * @generated
 */
public interface Literal extends Expression {
	/**
	 * Returns the value of the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Text</em>' attribute.
	 * @see #setText(String)
	 * @see org.baton.model.BatonPackage#getLiteral_Text()
	 * @model required="true"
	 * @generated
	 */
	String getText();

	/**
	 * Sets the value of the '{@link org.baton.model.Literal#getText <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Text</em>' attribute.
	 * @see #getText()
	 * @generated
	 */
	void setText(String value);

	/**
	 * Returns the value of the '<em><b>Numeric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Numeric</em>' attribute.
	 * @see #setNumeric(boolean)
	 * @see org.baton.model.BatonPackage#getLiteral_Numeric()
	 * @model
	 * @generated
	 */
	boolean isNumeric();

	/**
	 * Sets the value of the '{@link org.baton.model.Literal#isNumeric <em>Numeric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Numeric</em>' attribute.
	 * @see #isNumeric()
	 * @generated
	 */
	void setNumeric(boolean value);

} // Literal
