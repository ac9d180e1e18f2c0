/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.ConditionalEffect;
import org.baton.model.Effect;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conditional Effect</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.ConditionalEffectImpl#getWhenTrue <em>When True</em>}</li>
 *   <li>{@link org.baton.model.impl.ConditionalEffectImpl#getWhenFalse <em>When False</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConditionalEffectImpl extends EffectImpl implements ConditionalEffect {
	/**
	 * The cached value of the '{@link #getWhenTrue() <em>When True</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenTrue()
	 * @generated
	 * @ordered
	 */
	protected EList<Effect> whenTrue;

	/**
	 * The cached value of the '{@link #getWhenFalse() <em>When False</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenFalse()
	 * @generated
	 * @ordered
	 */
	protected EList<Effect> whenFalse;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConditionalEffectImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.CONDITIONAL_EFFECT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Effect> getWhenTrue() {
		if (whenTrue == null) {
			whenTrue = new EObjectContainmentEList<Effect>(Effect.class, this, BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE);
		}
		return whenTrue;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Effect> getWhenFalse() {
		if (whenFalse == null) {
			whenFalse = new EObjectContainmentEList<Effect>(Effect.class, this, BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE);
		}
		return whenFalse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE:
				return ((InternalEList<?>)getWhenTrue()).basicRemove(otherEnd, msgs);
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE:
				return ((InternalEList<?>)getWhenFalse()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE:
				return getWhenTrue();
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE:
				return getWhenFalse();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE:
				getWhenTrue().clear();
				getWhenTrue().addAll((Collection<? extends Effect>)newValue);
				return;
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE:
				getWhenFalse().clear();
				getWhenFalse().addAll((Collection<? extends Effect>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE:
				getWhenTrue().clear();
				return;
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE:
				getWhenFalse().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_TRUE:
				return whenTrue != null && !whenTrue.isEmpty();
			case BatonPackage.CONDITIONAL_EFFECT__WHEN_FALSE:
				return whenFalse != null && !whenFalse.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //ConditionalEffectImpl
