/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Routine</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Steps between nodes that can be played or invoked.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Routine#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.baton.model.Routine#getSteps <em>Steps</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getRoutine()
 * @model abstract="true"
 * @generated
 */
public interface Routine extends Titled {
	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Node}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getRoutine_Nodes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Node> getNodes();

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Step}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Steps</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getRoutine_Steps()
	 * @model containment="true"
	 * @generated
	 */
	EList<Step> getSteps();

} // Routine
