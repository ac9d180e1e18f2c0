/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.InformationElement;
import org.baton.model.Message;
import org.baton.model.Node;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.EObjectEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Message</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.MessageImpl#getSender <em>Sender</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getVia <em>Via</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getReceiver <em>Receiver</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getOver <em>Over</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getSenderEffects <em>Sender Effects</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getIes <em>Ies</em>}</li>
 *   <li>{@link org.baton.model.impl.MessageImpl#getReceiverEffects <em>Receiver Effects</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MessageImpl extends ActivityImpl implements Message {
	/**
	 * The cached value of the '{@link #getSender() <em>Sender</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSender()
	 * @generated
	 * @ordered
	 */
	protected Node sender;

	/**
	 * The cached value of the '{@link #getVia() <em>Via</em>}' reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVia()
	 * @generated
	 * @ordered
	 */
	protected EList<Node> via;

	/**
	 * The cached value of the '{@link #getReceiver() <em>Receiver</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceiver()
	 * @generated
	 * @ordered
	 */
	protected Node receiver;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOver() <em>Over</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOver()
	 * @generated
	 * @ordered
	 */
	protected Expression over;

	/**
	 * The cached value of the '{@link #getSenderEffects() <em>Sender Effects</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSenderEffects()
	 * @generated
	 * @ordered
	 */
	protected EList<Effect> senderEffects;

	/**
	 * The cached value of the '{@link #getIes() <em>Ies</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIes()
	 * @generated
	 * @ordered
	 */
	protected EList<InformationElement> ies;

	/**
	 * The cached value of the '{@link #getReceiverEffects() <em>Receiver Effects</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceiverEffects()
	 * @generated
	 * @ordered
	 */
	protected EList<Effect> receiverEffects;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MessageImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.MESSAGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Node getSender() {
		return sender;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSender(Node newSender) {
		Node oldSender = sender;
		sender = newSender;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE__SENDER, oldSender, sender));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Node> getVia() {
		if (via == null) {
			via = new EObjectEList<Node>(Node.class, this, BatonPackage.MESSAGE__VIA);
		}
		return via;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Node getReceiver() {
		return receiver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReceiver(Node newReceiver) {
		Node oldReceiver = receiver;
		receiver = newReceiver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE__RECEIVER, oldReceiver, receiver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getOver() {
		return over;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOver(Expression newOver, NotificationChain msgs) {
		Expression oldOver = over;
		over = newOver;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE__OVER, oldOver, newOver);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOver(Expression newOver) {
		if (newOver != over) {
			NotificationChain msgs = null;
			if (over != null)
				msgs = ((InternalEObject)over).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.MESSAGE__OVER, null, msgs);
			if (newOver != null)
				msgs = ((InternalEObject)newOver).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.MESSAGE__OVER, null, msgs);
			msgs = basicSetOver(newOver, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.MESSAGE__OVER, newOver, newOver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Effect> getSenderEffects() {
		if (senderEffects == null) {
			senderEffects = new EObjectContainmentEList<Effect>(Effect.class, this, BatonPackage.MESSAGE__SENDER_EFFECTS);
		}
		return senderEffects;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<InformationElement> getIes() {
		if (ies == null) {
			ies = new EObjectContainmentEList<InformationElement>(InformationElement.class, this, BatonPackage.MESSAGE__IES);
		}
		return ies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Effect> getReceiverEffects() {
		if (receiverEffects == null) {
			receiverEffects = new EObjectContainmentEList<Effect>(Effect.class, this, BatonPackage.MESSAGE__RECEIVER_EFFECTS);
		}
		return receiverEffects;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.MESSAGE__OVER:
				return basicSetOver(null, msgs);
			case BatonPackage.MESSAGE__SENDER_EFFECTS:
				return ((InternalEList<?>)getSenderEffects()).basicRemove(otherEnd, msgs);
			case BatonPackage.MESSAGE__IES:
				return ((InternalEList<?>)getIes()).basicRemove(otherEnd, msgs);
			case BatonPackage.MESSAGE__RECEIVER_EFFECTS:
				return ((InternalEList<?>)getReceiverEffects()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.MESSAGE__SENDER:
				return getSender();
			case BatonPackage.MESSAGE__VIA:
				return getVia();
			case BatonPackage.MESSAGE__RECEIVER:
				return getReceiver();
			case BatonPackage.MESSAGE__NAME:
				return getName();
			case BatonPackage.MESSAGE__OVER:
				return getOver();
			case BatonPackage.MESSAGE__SENDER_EFFECTS:
				return getSenderEffects();
			case BatonPackage.MESSAGE__IES:
				return getIes();
			case BatonPackage.MESSAGE__RECEIVER_EFFECTS:
				return getReceiverEffects();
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
			case BatonPackage.MESSAGE__SENDER:
				setSender((Node)newValue);
				return;
			case BatonPackage.MESSAGE__VIA:
				getVia().clear();
				getVia().addAll((Collection<? extends Node>)newValue);
				return;
			case BatonPackage.MESSAGE__RECEIVER:
				setReceiver((Node)newValue);
				return;
			case BatonPackage.MESSAGE__NAME:
				setName((String)newValue);
				return;
			case BatonPackage.MESSAGE__OVER:
				setOver((Expression)newValue);
				return;
			case BatonPackage.MESSAGE__SENDER_EFFECTS:
				getSenderEffects().clear();
				getSenderEffects().addAll((Collection<? extends Effect>)newValue);
				return;
			case BatonPackage.MESSAGE__IES:
				getIes().clear();
				getIes().addAll((Collection<? extends InformationElement>)newValue);
				return;
			case BatonPackage.MESSAGE__RECEIVER_EFFECTS:
				getReceiverEffects().clear();
				getReceiverEffects().addAll((Collection<? extends Effect>)newValue);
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
			case BatonPackage.MESSAGE__SENDER:
				setSender((Node)null);
				return;
			case BatonPackage.MESSAGE__VIA:
				getVia().clear();
				return;
			case BatonPackage.MESSAGE__RECEIVER:
				setReceiver((Node)null);
				return;
			case BatonPackage.MESSAGE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case BatonPackage.MESSAGE__OVER:
				setOver((Expression)null);
				return;
			case BatonPackage.MESSAGE__SENDER_EFFECTS:
				getSenderEffects().clear();
				return;
			case BatonPackage.MESSAGE__IES:
				getIes().clear();
				return;
			case BatonPackage.MESSAGE__RECEIVER_EFFECTS:
				getReceiverEffects().clear();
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
			case BatonPackage.MESSAGE__SENDER:
				return sender != null;
			case BatonPackage.MESSAGE__VIA:
				return via != null && !via.isEmpty();
			case BatonPackage.MESSAGE__RECEIVER:
				return receiver != null;
			case BatonPackage.MESSAGE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case BatonPackage.MESSAGE__OVER:
				return over != null;
			case BatonPackage.MESSAGE__SENDER_EFFECTS:
				return senderEffects != null && !senderEffects.isEmpty();
			case BatonPackage.MESSAGE__IES:
				return ies != null && !ies.isEmpty();
			case BatonPackage.MESSAGE__RECEIVER_EFFECTS:
				return receiverEffects != null && !receiverEffects.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(')');
		return result.toString();
	}

} //MessageImpl
