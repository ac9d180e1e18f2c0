/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Choice;
import org.baton.model.NamedScenario;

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
 * An implementation of the model object '<em><b>Named Scenario</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.NamedScenarioImpl#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.baton.model.impl.NamedScenarioImpl#getCancelAfter <em>Cancel After</em>}</li>
 *   <li>{@link org.baton.model.impl.NamedScenarioImpl#getLost <em>Lost</em>}</li>
 *   <li>{@link org.baton.model.impl.NamedScenarioImpl#isLostOnce <em>Lost Once</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NamedScenarioImpl extends TitledImpl implements NamedScenario {
	/**
	 * The cached value of the '{@link #getChoices() <em>Choices</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoices()
	 * @generated
	 * @ordered
	 */
	protected EList<Choice> choices;

	/**
	 * The default value of the '{@link #getCancelAfter() <em>Cancel After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCancelAfter()
	 * @generated
	 * @ordered
	 */
	protected static final String CANCEL_AFTER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCancelAfter() <em>Cancel After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCancelAfter()
	 * @generated
	 * @ordered
	 */
	protected String cancelAfter = CANCEL_AFTER_EDEFAULT;

	/**
	 * The default value of the '{@link #getLost() <em>Lost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLost()
	 * @generated
	 * @ordered
	 */
	protected static final String LOST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLost() <em>Lost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLost()
	 * @generated
	 * @ordered
	 */
	protected String lost = LOST_EDEFAULT;

	/**
	 * The default value of the '{@link #isLostOnce() <em>Lost Once</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLostOnce()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LOST_ONCE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLostOnce() <em>Lost Once</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLostOnce()
	 * @generated
	 * @ordered
	 */
	protected boolean lostOnce = LOST_ONCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NamedScenarioImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.NAMED_SCENARIO;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Choice> getChoices() {
		if (choices == null) {
			choices = new EObjectContainmentEList<Choice>(Choice.class, this, BatonPackage.NAMED_SCENARIO__CHOICES);
		}
		return choices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCancelAfter() {
		return cancelAfter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCancelAfter(String newCancelAfter) {
		String oldCancelAfter = cancelAfter;
		cancelAfter = newCancelAfter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NAMED_SCENARIO__CANCEL_AFTER, oldCancelAfter, cancelAfter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLost() {
		return lost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLost(String newLost) {
		String oldLost = lost;
		lost = newLost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NAMED_SCENARIO__LOST, oldLost, lost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLostOnce() {
		return lostOnce;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLostOnce(boolean newLostOnce) {
		boolean oldLostOnce = lostOnce;
		lostOnce = newLostOnce;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NAMED_SCENARIO__LOST_ONCE, oldLostOnce, lostOnce));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.NAMED_SCENARIO__CHOICES:
				return ((InternalEList<?>)getChoices()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.NAMED_SCENARIO__CHOICES:
				return getChoices();
			case BatonPackage.NAMED_SCENARIO__CANCEL_AFTER:
				return getCancelAfter();
			case BatonPackage.NAMED_SCENARIO__LOST:
				return getLost();
			case BatonPackage.NAMED_SCENARIO__LOST_ONCE:
				return isLostOnce();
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
			case BatonPackage.NAMED_SCENARIO__CHOICES:
				getChoices().clear();
				getChoices().addAll((Collection<? extends Choice>)newValue);
				return;
			case BatonPackage.NAMED_SCENARIO__CANCEL_AFTER:
				setCancelAfter((String)newValue);
				return;
			case BatonPackage.NAMED_SCENARIO__LOST:
				setLost((String)newValue);
				return;
			case BatonPackage.NAMED_SCENARIO__LOST_ONCE:
				setLostOnce((Boolean)newValue);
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
			case BatonPackage.NAMED_SCENARIO__CHOICES:
				getChoices().clear();
				return;
			case BatonPackage.NAMED_SCENARIO__CANCEL_AFTER:
				setCancelAfter(CANCEL_AFTER_EDEFAULT);
				return;
			case BatonPackage.NAMED_SCENARIO__LOST:
				setLost(LOST_EDEFAULT);
				return;
			case BatonPackage.NAMED_SCENARIO__LOST_ONCE:
				setLostOnce(LOST_ONCE_EDEFAULT);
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
			case BatonPackage.NAMED_SCENARIO__CHOICES:
				return choices != null && !choices.isEmpty();
			case BatonPackage.NAMED_SCENARIO__CANCEL_AFTER:
				return CANCEL_AFTER_EDEFAULT == null ? cancelAfter != null : !CANCEL_AFTER_EDEFAULT.equals(cancelAfter);
			case BatonPackage.NAMED_SCENARIO__LOST:
				return LOST_EDEFAULT == null ? lost != null : !LOST_EDEFAULT.equals(lost);
			case BatonPackage.NAMED_SCENARIO__LOST_ONCE:
				return lostOnce != LOST_ONCE_EDEFAULT;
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
		result.append(" (cancelAfter: ");
		result.append(cancelAfter);
		result.append(", lost: ");
		result.append(lost);
		result.append(", lostOnce: ");
		result.append(lostOnce);
		result.append(')');
		return result.toString();
	}

} //NamedScenarioImpl
