/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conditional Effect</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.ConditionalEffect#getWhenTrue <em>When True</em>}</li>
 *   <li>{@link org.baton.model.ConditionalEffect#getWhenFalse <em>When False</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getConditionalEffect()
 * @model
 * @generated
 */
public interface ConditionalEffect extends Effect {
	/**
	 * Returns the value of the '<em><b>When True</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When True</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getConditionalEffect_WhenTrue()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getWhenTrue();

	/**
	 * Returns the value of the '<em><b>When False</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Effect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When False</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getConditionalEffect_WhenFalse()
	 * @model containment="true"
	 * @generated
	 */
	EList<Effect> getWhenFalse();

} // ConditionalEffect
