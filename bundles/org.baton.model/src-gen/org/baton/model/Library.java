/**
 */
package org.baton.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Library</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Declarations that procedures share.
 * <!-- end-model-doc -->
 *
 *
 * @see org.baton.model.BatonPackage#getLibrary()
 * @model
 * @generated
 */
public interface Library extends Unit {
} // Library
