/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Option</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A choice of scenario. With no values or no meaning, it takes those of the imported option of its name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Option#getValues <em>Values</em>}</li>
 *   <li>{@link org.baton.model.Option#isShapesFlow <em>Shapes Flow</em>}</li>
 *   <li>{@link org.baton.model.Option#getRelevance <em>Relevance</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getOption()
 * @model
 * @generated
 */
public interface Option extends Term {
	/**
	 * Returns the value of the '<em><b>Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.OptionValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first is the default.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getOption_Values()
	 * @model containment="true"
	 * @generated
	 */
	EList<OptionValue> getValues();

	/**
	 * Returns the value of the '<em><b>Shapes Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shapes Flow</em>' attribute.
	 * @see #setShapesFlow(boolean)
	 * @see org.baton.model.BatonPackage#getOption_ShapesFlow()
	 * @model
	 * @generated
	 */
	boolean isShapesFlow();

	/**
	 * Sets the value of the '{@link org.baton.model.Option#isShapesFlow <em>Shapes Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shapes Flow</em>' attribute.
	 * @see #isShapesFlow()
	 * @generated
	 */
	void setShapesFlow(boolean value);

	/**
	 * Returns the value of the '<em><b>Relevance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Relevance</em>' containment reference.
	 * @see #setRelevance(Expression)
	 * @see org.baton.model.BatonPackage#getOption_Relevance()
	 * @model containment="true"
	 * @generated
	 */
	Expression getRelevance();

	/**
	 * Sets the value of the '{@link org.baton.model.Option#getRelevance <em>Relevance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Relevance</em>' containment reference.
	 * @see #getRelevance()
	 * @generated
	 */
	void setRelevance(Expression value);

} // Option
