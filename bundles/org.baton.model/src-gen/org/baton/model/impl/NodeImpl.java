/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Expression;
import org.baton.model.Node;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.NodeImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getTypes <em>Types</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getAddress <em>Address</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getPresence <em>Presence</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getPlayedBy <em>Played By</em>}</li>
 *   <li>{@link org.baton.model.impl.NodeImpl#getSeparation <em>Separation</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NodeImpl extends ElementImpl implements Node {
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
	 * The cached value of the '{@link #getTypes() <em>Types</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<String> types;

	/**
	 * The default value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected String label = LABEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getAddress() <em>Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddress()
	 * @generated
	 * @ordered
	 */
	protected static final String ADDRESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAddress() <em>Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddress()
	 * @generated
	 * @ordered
	 */
	protected String address = ADDRESS_EDEFAULT;

	/**
	 * The default value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OPTIONAL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected boolean optional = OPTIONAL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPresence() <em>Presence</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPresence()
	 * @generated
	 * @ordered
	 */
	protected Expression presence;

	/**
	 * The cached value of the '{@link #getPlayedBy() <em>Played By</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlayedBy()
	 * @generated
	 * @ordered
	 */
	protected Node playedBy;

	/**
	 * The cached value of the '{@link #getSeparation() <em>Separation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeparation()
	 * @generated
	 * @ordered
	 */
	protected Expression separation;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NodeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.NODE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getTypes() {
		if (types == null) {
			types = new EDataTypeEList<String>(String.class, this, BatonPackage.NODE__TYPES);
		}
		return types;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLabel() {
		return label;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabel(String newLabel) {
		String oldLabel = label;
		label = newLabel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__LABEL, oldLabel, label));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAddress() {
		return address;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAddress(String newAddress) {
		String oldAddress = address;
		address = newAddress;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__ADDRESS, oldAddress, address));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOptional() {
		return optional;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOptional(boolean newOptional) {
		boolean oldOptional = optional;
		optional = newOptional;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__OPTIONAL, oldOptional, optional));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getPresence() {
		return presence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPresence(Expression newPresence, NotificationChain msgs) {
		Expression oldPresence = presence;
		presence = newPresence;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__PRESENCE, oldPresence, newPresence);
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
	public void setPresence(Expression newPresence) {
		if (newPresence != presence) {
			NotificationChain msgs = null;
			if (presence != null)
				msgs = ((InternalEObject)presence).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.NODE__PRESENCE, null, msgs);
			if (newPresence != null)
				msgs = ((InternalEObject)newPresence).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.NODE__PRESENCE, null, msgs);
			msgs = basicSetPresence(newPresence, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__PRESENCE, newPresence, newPresence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Node getPlayedBy() {
		return playedBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlayedBy(Node newPlayedBy) {
		Node oldPlayedBy = playedBy;
		playedBy = newPlayedBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__PLAYED_BY, oldPlayedBy, playedBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getSeparation() {
		return separation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSeparation(Expression newSeparation, NotificationChain msgs) {
		Expression oldSeparation = separation;
		separation = newSeparation;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__SEPARATION, oldSeparation, newSeparation);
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
	public void setSeparation(Expression newSeparation) {
		if (newSeparation != separation) {
			NotificationChain msgs = null;
			if (separation != null)
				msgs = ((InternalEObject)separation).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.NODE__SEPARATION, null, msgs);
			if (newSeparation != null)
				msgs = ((InternalEObject)newSeparation).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.NODE__SEPARATION, null, msgs);
			msgs = basicSetSeparation(newSeparation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.NODE__SEPARATION, newSeparation, newSeparation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.NODE__PRESENCE:
				return basicSetPresence(null, msgs);
			case BatonPackage.NODE__SEPARATION:
				return basicSetSeparation(null, msgs);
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
			case BatonPackage.NODE__NAME:
				return getName();
			case BatonPackage.NODE__TYPES:
				return getTypes();
			case BatonPackage.NODE__LABEL:
				return getLabel();
			case BatonPackage.NODE__ADDRESS:
				return getAddress();
			case BatonPackage.NODE__OPTIONAL:
				return isOptional();
			case BatonPackage.NODE__PRESENCE:
				return getPresence();
			case BatonPackage.NODE__PLAYED_BY:
				return getPlayedBy();
			case BatonPackage.NODE__SEPARATION:
				return getSeparation();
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
			case BatonPackage.NODE__NAME:
				setName((String)newValue);
				return;
			case BatonPackage.NODE__TYPES:
				getTypes().clear();
				getTypes().addAll((Collection<? extends String>)newValue);
				return;
			case BatonPackage.NODE__LABEL:
				setLabel((String)newValue);
				return;
			case BatonPackage.NODE__ADDRESS:
				setAddress((String)newValue);
				return;
			case BatonPackage.NODE__OPTIONAL:
				setOptional((Boolean)newValue);
				return;
			case BatonPackage.NODE__PRESENCE:
				setPresence((Expression)newValue);
				return;
			case BatonPackage.NODE__PLAYED_BY:
				setPlayedBy((Node)newValue);
				return;
			case BatonPackage.NODE__SEPARATION:
				setSeparation((Expression)newValue);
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
			case BatonPackage.NODE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case BatonPackage.NODE__TYPES:
				getTypes().clear();
				return;
			case BatonPackage.NODE__LABEL:
				setLabel(LABEL_EDEFAULT);
				return;
			case BatonPackage.NODE__ADDRESS:
				setAddress(ADDRESS_EDEFAULT);
				return;
			case BatonPackage.NODE__OPTIONAL:
				setOptional(OPTIONAL_EDEFAULT);
				return;
			case BatonPackage.NODE__PRESENCE:
				setPresence((Expression)null);
				return;
			case BatonPackage.NODE__PLAYED_BY:
				setPlayedBy((Node)null);
				return;
			case BatonPackage.NODE__SEPARATION:
				setSeparation((Expression)null);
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
			case BatonPackage.NODE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case BatonPackage.NODE__TYPES:
				return types != null && !types.isEmpty();
			case BatonPackage.NODE__LABEL:
				return LABEL_EDEFAULT == null ? label != null : !LABEL_EDEFAULT.equals(label);
			case BatonPackage.NODE__ADDRESS:
				return ADDRESS_EDEFAULT == null ? address != null : !ADDRESS_EDEFAULT.equals(address);
			case BatonPackage.NODE__OPTIONAL:
				return optional != OPTIONAL_EDEFAULT;
			case BatonPackage.NODE__PRESENCE:
				return presence != null;
			case BatonPackage.NODE__PLAYED_BY:
				return playedBy != null;
			case BatonPackage.NODE__SEPARATION:
				return separation != null;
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
		result.append(", types: ");
		result.append(types);
		result.append(", label: ");
		result.append(label);
		result.append(", address: ");
		result.append(address);
		result.append(", optional: ");
		result.append(optional);
		result.append(')');
		return result.toString();
	}

} //NodeImpl
