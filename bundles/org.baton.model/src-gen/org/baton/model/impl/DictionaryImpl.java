/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Dictionary;
import org.baton.model.FieldType;
import org.baton.model.IeType;
import org.baton.model.Interface;
import org.baton.model.MessageType;
import org.baton.model.NodeType;
import org.baton.model.Protocol;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dictionary</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getProtocols <em>Protocols</em>}</li>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getNodeTypes <em>Node Types</em>}</li>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getInterfaces <em>Interfaces</em>}</li>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getMessageTypes <em>Message Types</em>}</li>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getIeTypes <em>Ie Types</em>}</li>
 *   <li>{@link org.baton.model.impl.DictionaryImpl#getFields <em>Fields</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DictionaryImpl extends MinimalEObjectImpl.Container implements Dictionary {
	/**
	 * The cached value of the '{@link #getProtocols() <em>Protocols</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProtocols()
	 * @generated
	 * @ordered
	 */
	protected EList<Protocol> protocols;

	/**
	 * The cached value of the '{@link #getNodeTypes() <em>Node Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNodeTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<NodeType> nodeTypes;

	/**
	 * The cached value of the '{@link #getInterfaces() <em>Interfaces</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterfaces()
	 * @generated
	 * @ordered
	 */
	protected EList<Interface> interfaces;

	/**
	 * The cached value of the '{@link #getMessageTypes() <em>Message Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMessageTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<MessageType> messageTypes;

	/**
	 * The cached value of the '{@link #getIeTypes() <em>Ie Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIeTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<IeType> ieTypes;

	/**
	 * The cached value of the '{@link #getFields() <em>Fields</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFields()
	 * @generated
	 * @ordered
	 */
	protected EList<FieldType> fields;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DictionaryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.DICTIONARY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Protocol> getProtocols() {
		if (protocols == null) {
			protocols = new EObjectContainmentEList<Protocol>(Protocol.class, this, BatonPackage.DICTIONARY__PROTOCOLS);
		}
		return protocols;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<NodeType> getNodeTypes() {
		if (nodeTypes == null) {
			nodeTypes = new EObjectContainmentEList<NodeType>(NodeType.class, this, BatonPackage.DICTIONARY__NODE_TYPES);
		}
		return nodeTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Interface> getInterfaces() {
		if (interfaces == null) {
			interfaces = new EObjectContainmentEList<Interface>(Interface.class, this, BatonPackage.DICTIONARY__INTERFACES);
		}
		return interfaces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MessageType> getMessageTypes() {
		if (messageTypes == null) {
			messageTypes = new EObjectContainmentEList<MessageType>(MessageType.class, this, BatonPackage.DICTIONARY__MESSAGE_TYPES);
		}
		return messageTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<IeType> getIeTypes() {
		if (ieTypes == null) {
			ieTypes = new EObjectContainmentEList<IeType>(IeType.class, this, BatonPackage.DICTIONARY__IE_TYPES);
		}
		return ieTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<FieldType> getFields() {
		if (fields == null) {
			fields = new EObjectContainmentEList<FieldType>(FieldType.class, this, BatonPackage.DICTIONARY__FIELDS);
		}
		return fields;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.DICTIONARY__PROTOCOLS:
				return ((InternalEList<?>)getProtocols()).basicRemove(otherEnd, msgs);
			case BatonPackage.DICTIONARY__NODE_TYPES:
				return ((InternalEList<?>)getNodeTypes()).basicRemove(otherEnd, msgs);
			case BatonPackage.DICTIONARY__INTERFACES:
				return ((InternalEList<?>)getInterfaces()).basicRemove(otherEnd, msgs);
			case BatonPackage.DICTIONARY__MESSAGE_TYPES:
				return ((InternalEList<?>)getMessageTypes()).basicRemove(otherEnd, msgs);
			case BatonPackage.DICTIONARY__IE_TYPES:
				return ((InternalEList<?>)getIeTypes()).basicRemove(otherEnd, msgs);
			case BatonPackage.DICTIONARY__FIELDS:
				return ((InternalEList<?>)getFields()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.DICTIONARY__PROTOCOLS:
				return getProtocols();
			case BatonPackage.DICTIONARY__NODE_TYPES:
				return getNodeTypes();
			case BatonPackage.DICTIONARY__INTERFACES:
				return getInterfaces();
			case BatonPackage.DICTIONARY__MESSAGE_TYPES:
				return getMessageTypes();
			case BatonPackage.DICTIONARY__IE_TYPES:
				return getIeTypes();
			case BatonPackage.DICTIONARY__FIELDS:
				return getFields();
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
			case BatonPackage.DICTIONARY__PROTOCOLS:
				getProtocols().clear();
				getProtocols().addAll((Collection<? extends Protocol>)newValue);
				return;
			case BatonPackage.DICTIONARY__NODE_TYPES:
				getNodeTypes().clear();
				getNodeTypes().addAll((Collection<? extends NodeType>)newValue);
				return;
			case BatonPackage.DICTIONARY__INTERFACES:
				getInterfaces().clear();
				getInterfaces().addAll((Collection<? extends Interface>)newValue);
				return;
			case BatonPackage.DICTIONARY__MESSAGE_TYPES:
				getMessageTypes().clear();
				getMessageTypes().addAll((Collection<? extends MessageType>)newValue);
				return;
			case BatonPackage.DICTIONARY__IE_TYPES:
				getIeTypes().clear();
				getIeTypes().addAll((Collection<? extends IeType>)newValue);
				return;
			case BatonPackage.DICTIONARY__FIELDS:
				getFields().clear();
				getFields().addAll((Collection<? extends FieldType>)newValue);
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
			case BatonPackage.DICTIONARY__PROTOCOLS:
				getProtocols().clear();
				return;
			case BatonPackage.DICTIONARY__NODE_TYPES:
				getNodeTypes().clear();
				return;
			case BatonPackage.DICTIONARY__INTERFACES:
				getInterfaces().clear();
				return;
			case BatonPackage.DICTIONARY__MESSAGE_TYPES:
				getMessageTypes().clear();
				return;
			case BatonPackage.DICTIONARY__IE_TYPES:
				getIeTypes().clear();
				return;
			case BatonPackage.DICTIONARY__FIELDS:
				getFields().clear();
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
			case BatonPackage.DICTIONARY__PROTOCOLS:
				return protocols != null && !protocols.isEmpty();
			case BatonPackage.DICTIONARY__NODE_TYPES:
				return nodeTypes != null && !nodeTypes.isEmpty();
			case BatonPackage.DICTIONARY__INTERFACES:
				return interfaces != null && !interfaces.isEmpty();
			case BatonPackage.DICTIONARY__MESSAGE_TYPES:
				return messageTypes != null && !messageTypes.isEmpty();
			case BatonPackage.DICTIONARY__IE_TYPES:
				return ieTypes != null && !ieTypes.isEmpty();
			case BatonPackage.DICTIONARY__FIELDS:
				return fields != null && !fields.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //DictionaryImpl
