/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A role in a procedure, or a node parameter of a fragment.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Node#getName <em>Name</em>}</li>
 *   <li>{@link org.baton.model.Node#getTypes <em>Types</em>}</li>
 *   <li>{@link org.baton.model.Node#getLabel <em>Label</em>}</li>
 *   <li>{@link org.baton.model.Node#getAddress <em>Address</em>}</li>
 *   <li>{@link org.baton.model.Node#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.baton.model.Node#getPresence <em>Presence</em>}</li>
 *   <li>{@link org.baton.model.Node#getPlayedBy <em>Played By</em>}</li>
 *   <li>{@link org.baton.model.Node#getSeparation <em>Separation</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getNode()
 * @model
 * @generated
 */
public interface Node extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.baton.model.BatonPackage#getNode_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Types</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for a role; the accepted ones for a parameter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Types</em>' attribute list.
	 * @see org.baton.model.BatonPackage#getNode_Types()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getTypes();

	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.baton.model.BatonPackage#getNode_Label()
	 * @model
	 * @generated
	 */
	String getLabel();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(String value);

	/**
	 * Returns the value of the '<em><b>Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Address</em>' attribute.
	 * @see #setAddress(String)
	 * @see org.baton.model.BatonPackage#getNode_Address()
	 * @model
	 * @generated
	 */
	String getAddress();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getAddress <em>Address</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Address</em>' attribute.
	 * @see #getAddress()
	 * @generated
	 */
	void setAddress(String value);

	/**
	 * Returns the value of the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A parameter that needs no argument.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optional</em>' attribute.
	 * @see #setOptional(boolean)
	 * @see org.baton.model.BatonPackage#getNode_Optional()
	 * @model
	 * @generated
	 */
	boolean isOptional();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#isOptional <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Optional</em>' attribute.
	 * @see #isOptional()
	 * @generated
	 */
	void setOptional(boolean value);

	/**
	 * Returns the value of the '<em><b>Presence</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Presence</em>' containment reference.
	 * @see #setPresence(Expression)
	 * @see org.baton.model.BatonPackage#getNode_Presence()
	 * @model containment="true"
	 * @generated
	 */
	Expression getPresence();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getPresence <em>Presence</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Presence</em>' containment reference.
	 * @see #getPresence()
	 * @generated
	 */
	void setPresence(Expression value);

	/**
	 * Returns the value of the '<em><b>Played By</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Played By</em>' reference.
	 * @see #setPlayedBy(Node)
	 * @see org.baton.model.BatonPackage#getNode_PlayedBy()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getPlayedBy();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getPlayedBy <em>Played By</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Played By</em>' reference.
	 * @see #getPlayedBy()
	 * @generated
	 */
	void setPlayedBy(Node value);

	/**
	 * Returns the value of the '<em><b>Separation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When it holds, the role is a node of its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Separation</em>' containment reference.
	 * @see #setSeparation(Expression)
	 * @see org.baton.model.BatonPackage#getNode_Separation()
	 * @model containment="true"
	 * @generated
	 */
	Expression getSeparation();

	/**
	 * Sets the value of the '{@link org.baton.model.Node#getSeparation <em>Separation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Separation</em>' containment reference.
	 * @see #getSeparation()
	 * @generated
	 */
	void setSeparation(Expression value);

} // Node
