/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Node Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.NodeType#getLayer <em>Layer</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getNodeType()
 * @model
 * @generated
 */
public interface NodeType extends Term {
	/**
	 * Returns the value of the '<em><b>Layer</b></em>' attribute.
	 * The literals are from the enumeration {@link org.baton.model.Layer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Layer</em>' attribute.
	 * @see org.baton.model.Layer
	 * @see #setLayer(Layer)
	 * @see org.baton.model.BatonPackage#getNodeType_Layer()
	 * @model
	 * @generated
	 */
	Layer getLayer();

	/**
	 * Sets the value of the '{@link org.baton.model.NodeType#getLayer <em>Layer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layer</em>' attribute.
	 * @see org.baton.model.Layer
	 * @see #getLayer()
	 * @generated
	 */
	void setLayer(Layer value);

} // NodeType
