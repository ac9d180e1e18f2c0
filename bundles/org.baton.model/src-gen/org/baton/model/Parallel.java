/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Parallel</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Parallel#getBranches <em>Branches</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getParallel()
 * @model
 * @generated
 */
public interface Parallel extends Step {
	/**
	 * Returns the value of the '<em><b>Branches</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Branch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Branches</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getParallel_Branches()
	 * @model containment="true" lower="2"
	 * @generated
	 */
	EList<Branch> getBranches();

} // Parallel
