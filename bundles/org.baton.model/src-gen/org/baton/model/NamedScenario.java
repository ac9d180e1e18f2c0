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

} // NamedScenario
