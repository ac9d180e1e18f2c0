/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Alternative</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Plays the first branch whose condition holds.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Alternative#getBranches <em>Branches</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getAlternative()
 * @model
 * @generated
 */
public interface Alternative extends Step {
	/**
	 * Returns the value of the '<em><b>Branches</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Branch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Branches</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getAlternative_Branches()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<Branch> getBranches();

} // Alternative
