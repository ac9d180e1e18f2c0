/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>User Plane Claim</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.UserPlaneClaim#getEnd <em>End</em>}</li>
 *   <li>{@link org.baton.model.UserPlaneClaim#getNode <em>Node</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getUserPlaneClaim()
 * @model
 * @generated
 */
public interface UserPlaneClaim extends Claim {
	/**
	 * Returns the value of the '<em><b>End</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.PathEnd}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>End</em>' attribute.
	 * @see org.baton.model.PathEnd
	 * @see #setEnd(PathEnd)
	 * @see org.baton.model.BatonPackage#getUserPlaneClaim_End()
	 * @model
	 * @generated
	 */
	PathEnd getEnd();

	/**
	 * Sets the value of the '{@link org.baton.model.UserPlaneClaim#getEnd <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End</em>' attribute.
	 * @see org.baton.model.PathEnd
	 * @see #getEnd()
	 * @generated
	 */
	void setEnd(PathEnd value);

	/**
	 * Returns the value of the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node</em>' reference.
	 * @see #setNode(Node)
	 * @see org.baton.model.BatonPackage#getUserPlaneClaim_Node()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getNode();

	/**
	 * Sets the value of the '{@link org.baton.model.UserPlaneClaim#getNode <em>Node</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' reference.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(Node value);

} // UserPlaneClaim
