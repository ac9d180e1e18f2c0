/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Keep</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Contexts that may outlast the procedure.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Keep#getHoldings <em>Holdings</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getKeep()
 * @model
 * @generated
 */
public interface Keep extends Claim {
	/**
	 * Returns the value of the '<em><b>Holdings</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Holding}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Holdings</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getKeep_Holdings()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<Holding> getHoldings();

} // Keep
