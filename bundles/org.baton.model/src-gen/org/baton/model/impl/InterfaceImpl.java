/**
 */
package org.baton.model.impl;

import org.baton.model.BatonPackage;
import org.baton.model.Interface;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Interface</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.InterfaceImpl#getFirstType <em>First Type</em>}</li>
 *   <li>{@link org.baton.model.impl.InterfaceImpl#getSecondType <em>Second Type</em>}</li>
 *   <li>{@link org.baton.model.impl.InterfaceImpl#getProtocol <em>Protocol</em>}</li>
 *   <li>{@link org.baton.model.impl.InterfaceImpl#getLatencyMs <em>Latency Ms</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InterfaceImpl extends TermImpl implements Interface {
	/**
	 * The default value of the '{@link #getFirstType() <em>First Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstType()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRST_TYPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirstType() <em>First Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstType()
	 * @generated
	 * @ordered
	 */
	protected String firstType = FIRST_TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecondType() <em>Second Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondType()
	 * @generated
	 * @ordered
	 */
	protected static final String SECOND_TYPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSecondType() <em>Second Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondType()
	 * @generated
	 * @ordered
	 */
	protected String secondType = SECOND_TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getProtocol() <em>Protocol</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProtocol()
	 * @generated
	 * @ordered
	 */
	protected static final String PROTOCOL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProtocol() <em>Protocol</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProtocol()
	 * @generated
	 * @ordered
	 */
	protected String protocol = PROTOCOL_EDEFAULT;

	/**
	 * The default value of the '{@link #getLatencyMs() <em>Latency Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatencyMs()
	 * @generated
	 * @ordered
	 */
	protected static final int LATENCY_MS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getLatencyMs() <em>Latency Ms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatencyMs()
	 * @generated
	 * @ordered
	 */
	protected int latencyMs = LATENCY_MS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InterfaceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.INTERFACE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFirstType() {
		return firstType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirstType(String newFirstType) {
		String oldFirstType = firstType;
		firstType = newFirstType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INTERFACE__FIRST_TYPE, oldFirstType, firstType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSecondType() {
		return secondType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondType(String newSecondType) {
		String oldSecondType = secondType;
		secondType = newSecondType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INTERFACE__SECOND_TYPE, oldSecondType, secondType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProtocol() {
		return protocol;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProtocol(String newProtocol) {
		String oldProtocol = protocol;
		protocol = newProtocol;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INTERFACE__PROTOCOL, oldProtocol, protocol));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getLatencyMs() {
		return latencyMs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLatencyMs(int newLatencyMs) {
		int oldLatencyMs = latencyMs;
		latencyMs = newLatencyMs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INTERFACE__LATENCY_MS, oldLatencyMs, latencyMs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case BatonPackage.INTERFACE__FIRST_TYPE:
				return getFirstType();
			case BatonPackage.INTERFACE__SECOND_TYPE:
				return getSecondType();
			case BatonPackage.INTERFACE__PROTOCOL:
				return getProtocol();
			case BatonPackage.INTERFACE__LATENCY_MS:
				return getLatencyMs();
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
			case BatonPackage.INTERFACE__FIRST_TYPE:
				setFirstType((String)newValue);
				return;
			case BatonPackage.INTERFACE__SECOND_TYPE:
				setSecondType((String)newValue);
				return;
			case BatonPackage.INTERFACE__PROTOCOL:
				setProtocol((String)newValue);
				return;
			case BatonPackage.INTERFACE__LATENCY_MS:
				setLatencyMs((Integer)newValue);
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
			case BatonPackage.INTERFACE__FIRST_TYPE:
				setFirstType(FIRST_TYPE_EDEFAULT);
				return;
			case BatonPackage.INTERFACE__SECOND_TYPE:
				setSecondType(SECOND_TYPE_EDEFAULT);
				return;
			case BatonPackage.INTERFACE__PROTOCOL:
				setProtocol(PROTOCOL_EDEFAULT);
				return;
			case BatonPackage.INTERFACE__LATENCY_MS:
				setLatencyMs(LATENCY_MS_EDEFAULT);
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
			case BatonPackage.INTERFACE__FIRST_TYPE:
				return FIRST_TYPE_EDEFAULT == null ? firstType != null : !FIRST_TYPE_EDEFAULT.equals(firstType);
			case BatonPackage.INTERFACE__SECOND_TYPE:
				return SECOND_TYPE_EDEFAULT == null ? secondType != null : !SECOND_TYPE_EDEFAULT.equals(secondType);
			case BatonPackage.INTERFACE__PROTOCOL:
				return PROTOCOL_EDEFAULT == null ? protocol != null : !PROTOCOL_EDEFAULT.equals(protocol);
			case BatonPackage.INTERFACE__LATENCY_MS:
				return latencyMs != LATENCY_MS_EDEFAULT;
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
		result.append(" (firstType: ");
		result.append(firstType);
		result.append(", secondType: ");
		result.append(secondType);
		result.append(", protocol: ");
		result.append(protocol);
		result.append(", latencyMs: ");
		result.append(latencyMs);
		result.append(')');
		return result.toString();
	}

} //InterfaceImpl
