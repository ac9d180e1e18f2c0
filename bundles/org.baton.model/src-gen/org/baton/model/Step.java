/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Step</b></em>'.
 * <!-- end-user-doc -->
 *
 *
 * @see org.baton.model.BatonPackage#getStep()
 * @model abstract="true"
 * @generated
 */
public interface Step extends Element {
} // Step
