/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Named Scenario</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.NamedScenario#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.baton.model.NamedScenario#getCancelAfter <em>Cancel After</em>}</li>
 *   <li>{@link org.baton.model.NamedScenario#getLost <em>Lost</em>}</li>
 *   <li>{@link org.baton.model.NamedScenario#isLostOnce <em>Lost Once</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getNamedScenario()
 * @model
 * @generated
 */
public interface NamedScenario extends Titled {
	/**
	 * Returns the value of the '<em><b>Choices</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Choice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Choices</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getNamedScenario_Choices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Choice> getChoices();

	/**
	 * Returns the value of the '<em><b>Cancel After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cancel After</em>' attribute.
	 * @see #setCancelAfter(String)
	 * @see org.baton.model.BatonPackage#getNamedScenario_CancelAfter()
	 * @model
	 * @generated
	 */
	String getCancelAfter();

	/**
	 * Sets the value of the '{@link org.baton.model.NamedScenario#getCancelAfter <em>Cancel After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cancel After</em>' attribute.
	 * @see #getCancelAfter()
	 * @generated
	 */
	void setCancelAfter(String value);

	/**
	 * Returns the value of the '<em><b>Lost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lost</em>' attribute.
	 * @see #setLost(String)
	 * @see org.baton.model.BatonPackage#getNamedScenario_Lost()
	 * @model
	 * @generated
	 */
	String getLost();

	/**
	 * Sets the value of the '{@link org.baton.model.NamedScenario#getLost <em>Lost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lost</em>' attribute.
	 * @see #getLost()
	 * @generated
	 */
	void setLost(String value);

	/**
	 * Returns the value of the '<em><b>Lost Once</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lost Once</em>' attribute.
	 * @see #setLostOnce(boolean)
	 * @see org.baton.model.BatonPackage#getNamedScenario_LostOnce()
	 * @model
	 * @generated
	 */
	boolean isLostOnce();

	/**
	 * Sets the value of the '{@link org.baton.model.NamedScenario#isLostOnce <em>Lost Once</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lost Once</em>' attribute.
	 * @see #isLostOnce()
	 * @generated
	 */
	void setLostOnce(boolean value);

} // NamedScenario
