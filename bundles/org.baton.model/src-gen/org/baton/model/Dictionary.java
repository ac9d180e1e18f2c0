/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dictionary</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The vocabulary of procedures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Dictionary#getProtocols <em>Protocols</em>}</li>
 *   <li>{@link org.baton.model.Dictionary#getNodeTypes <em>Node Types</em>}</li>
 *   <li>{@link org.baton.model.Dictionary#getInterfaces <em>Interfaces</em>}</li>
 *   <li>{@link org.baton.model.Dictionary#getMessageTypes <em>Message Types</em>}</li>
 *   <li>{@link org.baton.model.Dictionary#getIeTypes <em>Ie Types</em>}</li>
 *   <li>{@link org.baton.model.Dictionary#getFields <em>Fields</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getDictionary()
 * @model
 * @generated
 */
public interface Dictionary extends EObject {
	/**
	 * Returns the value of the '<em><b>Protocols</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Protocol}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Protocols</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_Protocols()
	 * @model containment="true"
	 * @generated
	 */
	EList<Protocol> getProtocols();

	/**
	 * Returns the value of the '<em><b>Node Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.NodeType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node Types</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_NodeTypes()
	 * @model containment="true"
	 * @generated
	 */
	EList<NodeType> getNodeTypes();

	/**
	 * Returns the value of the '<em><b>Interfaces</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Interface}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Interfaces</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_Interfaces()
	 * @model containment="true"
	 * @generated
	 */
	EList<Interface> getInterfaces();

	/**
	 * Returns the value of the '<em><b>Message Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.MessageType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Message Types</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_MessageTypes()
	 * @model containment="true"
	 * @generated
	 */
	EList<MessageType> getMessageTypes();

	/**
	 * Returns the value of the '<em><b>Ie Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.IeType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ie Types</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_IeTypes()
	 * @model containment="true"
	 * @generated
	 */
	EList<IeType> getIeTypes();

	/**
	 * Returns the value of the '<em><b>Fields</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.FieldType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fields</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getDictionary_Fields()
	 * @model containment="true"
	 * @generated
	 */
	EList<FieldType> getFields();

} // Dictionary
