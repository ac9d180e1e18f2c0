/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Procedure</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A procedure of a specification, with every branch.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Procedure#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getConstraints <em>Constraints</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getScenarios <em>Scenarios</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getStart <em>Start</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getHandlers <em>Handlers</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getExpectations <em>Expectations</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getKnownFindings <em>Known Findings</em>}</li>
 *   <li>{@link org.baton.model.Procedure#getOmissions <em>Omissions</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getProcedure()
 * @model
 * @generated
 */
public interface Procedure extends Unit, Routine {
	/**
	 * Returns the value of the '<em><b>Edition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Edition</em>' attribute.
	 * @see #setEdition(String)
	 * @see org.baton.model.BatonPackage#getProcedure_Edition()
	 * @model
	 * @generated
	 */
	String getEdition();

	/**
	 * Sets the value of the '{@link org.baton.model.Procedure#getEdition <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Edition</em>' attribute.
	 * @see #getEdition()
	 * @generated
	 */
	void setEdition(String value);

	/**
	 * Returns the value of the '<em><b>Constraints</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Constraint}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Constraints</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Constraints()
	 * @model containment="true"
	 * @generated
	 */
	EList<Constraint> getConstraints();

	/**
	 * Returns the value of the '<em><b>Scenarios</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.NamedScenario}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scenarios</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Scenarios()
	 * @model containment="true"
	 * @generated
	 */
	EList<NamedScenario> getScenarios();

	/**
	 * Returns the value of the '<em><b>Start</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Step}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Builds the contexts that the nodes hold before the first step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Start()
	 * @model containment="true"
	 * @generated
	 */
	EList<Step> getStart();

	/**
	 * Returns the value of the '<em><b>Handlers</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Handler}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Handlers</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Handlers()
	 * @model containment="true"
	 * @generated
	 */
	EList<Handler> getHandlers();

	/**
	 * Returns the value of the '<em><b>Expectations</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Expectation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Expectations</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Expectations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Expectation> getExpectations();

	/**
	 * Returns the value of the '<em><b>Known Findings</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.KnownFinding}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Known Findings</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_KnownFindings()
	 * @model containment="true"
	 * @generated
	 */
	EList<KnownFinding> getKnownFindings();

	/**
	 * Returns the value of the '<em><b>Omissions</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Omission}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Omissions</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getProcedure_Omissions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Omission> getOmissions();

} // Procedure
