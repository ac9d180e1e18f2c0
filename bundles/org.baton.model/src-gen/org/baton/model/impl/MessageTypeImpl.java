/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.MessageType;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Message Type</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.MessageTypeImpl#getProtocol <em>Protocol</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageTypeImpl#getAnswers <em>Answers</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageTypeImpl#getWireCode <em>Wire Code</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MessageTypeImpl extends TermImpl implements MessageType {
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
	 * The cached value of the '{@link #getAnswers() <em>Answers</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnswers()
	 * @generated
	 * @ordered
	 */
	protected EList<String> answers;

	/**
	 * The default value of the '{@link #getWireCode() <em>Wire Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWireCode()
	 * @generated
	 * @ordered
	 */
	protected static final String WIRE_CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWireCode() <em>Wire Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWireCode()
	 * @generated
	 * @ordered
	 */
	protected String wireCode = WIRE_CODE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MessageTypeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.MESSAGE_TYPE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE_TYPE__PROTOCOL, oldProtocol, protocol));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getAnswers() {
		if (answers == null) {
			answers = new EDataTypeEList<String>(String.class, this, BatonPackage.MESSAGE_TYPE__ANSWERS);
		}
		return answers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWireCode() {
		return wireCode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWireCode(String newWireCode) {
		String oldWireCode = wireCode;
		wireCode = newWireCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE_TYPE__WIRE_CODE, oldWireCode, wireCode));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case BatonPackage.MESSAGE_TYPE__PROTOCOL:
				return getProtocol();
			case BatonPackage.MESSAGE_TYPE__ANSWERS:
				return getAnswers();
			case BatonPackage.MESSAGE_TYPE__WIRE_CODE:
				return getWireCode();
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
			case BatonPackage.MESSAGE_TYPE__PROTOCOL:
				setProtocol((String)newValue);
				return;
			case BatonPackage.MESSAGE_TYPE__ANSWERS:
				getAnswers().clear();
				getAnswers().addAll((Collection<? extends String>)newValue);
				return;
			case BatonPackage.MESSAGE_TYPE__WIRE_CODE:
				setWireCode((String)newValue);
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
			case BatonPackage.MESSAGE_TYPE__PROTOCOL:
				setProtocol(PROTOCOL_EDEFAULT);
				return;
			case BatonPackage.MESSAGE_TYPE__ANSWERS:
				getAnswers().clear();
				return;
			case BatonPackage.MESSAGE_TYPE__WIRE_CODE:
				setWireCode(WIRE_CODE_EDEFAULT);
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
			case BatonPackage.MESSAGE_TYPE__PROTOCOL:
				return PROTOCOL_EDEFAULT == null ? protocol != null : !PROTOCOL_EDEFAULT.equals(protocol);
			case BatonPackage.MESSAGE_TYPE__ANSWERS:
				return answers != null && !answers.isEmpty();
			case BatonPackage.MESSAGE_TYPE__WIRE_CODE:
				return WIRE_CODE_EDEFAULT == null ? wireCode != null : !WIRE_CODE_EDEFAULT.equals(wireCode);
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
		result.append(" (protocol: ");
		result.append(protocol);
		result.append(", answers: ");
		result.append(answers);
		result.append(", wireCode: ");
		result.append(wireCode);
		result.append(')');
		return result.toString();
	}

} //MessageTypeImpl
