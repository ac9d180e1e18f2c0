/**
 */
package org.baton.model.impl;

import org.baton.model.BatonPackage;
import org.baton.model.Protocol;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Protocol</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.ProtocolImpl#getRetransmitTimer <em>Retransmit Timer</em>}</li>
 *   <li>{@link org.baton.model.impl.ProtocolImpl#getRetransmitMs <em>Retransmit Ms</em>}</li>
 *   <li>{@link org.baton.model.impl.ProtocolImpl#getRetransmissions <em>Retransmissions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProtocolImpl extends TermImpl implements Protocol {
	/**
	 * The default value of the '{@link #getRetransmitTimer() <em>Retransmit Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmitTimer()
	 * @generated
	 * @ordered
	 */
	protected static final String RETRANSMIT_TIMER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRetransmitTimer() <em>Retransmit Timer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmitTimer()
	 * @generated
	 * @ordered
	 */
	protected String retransmitTimer = RETRANSMIT_TIMER_EDEFAULT;

	/**
	 * The default value of the '{@link #getRetransmitMs() <em>Retransmit Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmitMs()
	 * @generated
	 * @ordered
	 */
	protected static final int RETRANSMIT_MS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRetransmitMs() <em>Retransmit Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmitMs()
	 * @generated
	 * @ordered
	 */
	protected int retransmitMs = RETRANSMIT_MS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRetransmissions() <em>Retransmissions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmissions()
	 * @generated
	 * @ordered
	 */
	protected static final int RETRANSMISSIONS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRetransmissions() <em>Retransmissions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRetransmissions()
	 * @generated
	 * @ordered
	 */
	protected int retransmissions = RETRANSMISSIONS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProtocolImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.PROTOCOL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRetransmitTimer() {
		return retransmitTimer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRetransmitTimer(String newRetransmitTimer) {
		String oldRetransmitTimer = retransmitTimer;
		retransmitTimer = newRetransmitTimer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.PROTOCOL__RETRANSMIT_TIMER, oldRetransmitTimer, retransmitTimer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRetransmitMs() {
		return retransmitMs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRetransmitMs(int newRetransmitMs) {
		int oldRetransmitMs = retransmitMs;
		retransmitMs = newRetransmitMs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.PROTOCOL__RETRANSMIT_MS, oldRetransmitMs, retransmitMs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRetransmissions() {
		return retransmissions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRetransmissions(int newRetransmissions) {
		int oldRetransmissions = retransmissions;
		retransmissions = newRetransmissions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.PROTOCOL__RETRANSMISSIONS, oldRetransmissions, retransmissions));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case BatonPackage.PROTOCOL__RETRANSMIT_TIMER:
				return getRetransmitTimer();
			case BatonPackage.PROTOCOL__RETRANSMIT_MS:
				return getRetransmitMs();
			case BatonPackage.PROTOCOL__RETRANSMISSIONS:
				return getRetransmissions();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case BatonPackage.PROTOCOL__RETRANSMIT_TIMER:
				setRetransmitTimer((String)newValue);
				return;
			case BatonPackage.PROTOCOL__RETRANSMIT_MS:
				setRetransmitMs((Integer)newValue);
				return;
			case BatonPackage.PROTOCOL__RETRANSMISSIONS:
				setRetransmissions((Integer)newValue);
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
			case BatonPackage.PROTOCOL__RETRANSMIT_TIMER:
				setRetransmitTimer(RETRANSMIT_TIMER_EDEFAULT);
				return;
			case BatonPackage.PROTOCOL__RETRANSMIT_MS:
				setRetransmitMs(RETRANSMIT_MS_EDEFAULT);
				return;
			case BatonPackage.PROTOCOL__RETRANSMISSIONS:
				setRetransmissions(RETRANSMISSIONS_EDEFAULT);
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
			case BatonPackage.PROTOCOL__RETRANSMIT_TIMER:
				return RETRANSMIT_TIMER_EDEFAULT == null ? retransmitTimer != null : !RETRANSMIT_TIMER_EDEFAULT.equals(retransmitTimer);
			case BatonPackage.PROTOCOL__RETRANSMIT_MS:
				return retransmitMs != RETRANSMIT_MS_EDEFAULT;
			case BatonPackage.PROTOCOL__RETRANSMISSIONS:
				return retransmissions != RETRANSMISSIONS_EDEFAULT;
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
		result.append(" (retransmitTimer: ");
		result.append(retransmitTimer);
		result.append(", retransmitMs: ");
		result.append(retransmitMs);
		result.append(", retransmissions: ");
		result.append(retransmissions);
		result.append(')');
		return result.toString();
	}

} //ProtocolImpl
