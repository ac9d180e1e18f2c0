/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Expression;
import org.baton.model.Release;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Release</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.ReleaseImpl#getTargets <em>Targets</em>}</li>
 *   <li>{@link org.baton.model.impl.ReleaseImpl#isLenient <em>Lenient</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ReleaseImpl extends EffectImpl implements Release {
	/**
	 * The cached value of the '{@link #getTargets() <em>Targets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargets()
	 * @generated
	 * @ordered
	 */
	protected EList<Expression> targets;

	/**
	 * The default value of the '{@link #isLenient() <em>Lenient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLenient()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LENIENT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLenient() <em>Lenient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLenient()
	 * @generated
	 * @ordered
	 */
	protected boolean lenient = LENIENT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReleaseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.RELEASE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Expression> getTargets() {
		if (targets == null) {
			targets = new EObjectContainmentEList<Expression>(Expression.class, this, BatonPackage.RELEASE__TARGETS);
		}
		return targets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLenient() {
		return lenient;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLenient(boolean newLenient) {
		boolean oldLenient = lenient;
		lenient = newLenient;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.RELEASE__LENIENT, oldLenient, lenient));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.RELEASE__TARGETS:
				return ((InternalEList<?>)getTargets()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.RELEASE__TARGETS:
				return getTargets();
			case BatonPackage.RELEASE__LENIENT:
				return isLenient();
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
			case BatonPackage.RELEASE__TARGETS:
				getTargets().clear();
				getTargets().addAll((Collection<? extends Expression>)newValue);
				return;
			case BatonPackage.RELEASE__LENIENT:
				setLenient((Boolean)newValue);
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
			case BatonPackage.RELEASE__TARGETS:
				getTargets().clear();
				return;
			case BatonPackage.RELEASE__LENIENT:
				setLenient(LENIENT_EDEFAULT);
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
			case BatonPackage.RELEASE__TARGETS:
				return targets != null && !targets.isEmpty();
			case BatonPackage.RELEASE__LENIENT:
				return lenient != LENIENT_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (lenient: ");
		result.append(lenient);
		result.append(')');
		return result.toString();
	}

} //ReleaseImpl
