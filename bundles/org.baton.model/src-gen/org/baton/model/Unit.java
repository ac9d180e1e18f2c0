/**
 */
package org.baton.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What one file holds. It names what other files declare by name, so that it stands alone as XMI.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.Unit#getImports <em>Imports</em>}</li>
 *   <li>{@link org.baton.model.Unit#getDictionary <em>Dictionary</em>}</li>
 *   <li>{@link org.baton.model.Unit#getOptions <em>Options</em>}</li>
 *   <li>{@link org.baton.model.Unit#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.baton.model.Unit#getTimers <em>Timers</em>}</li>
 *   <li>{@link org.baton.model.Unit#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.baton.model.Unit#getFragments <em>Fragments</em>}</li>
 *   <li>{@link org.baton.model.Unit#getClosingComments <em>Closing Comments</em>}</li>
 * </ul>
 *
 * @see org.baton.model.BatonPackage#getUnit()
 * @model abstract="true"
 * @generated
 */
public interface Unit extends Titled {
	/**
	 * Returns the value of the '<em><b>Imports</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Import}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Imports</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Imports()
	 * @model containment="true"
	 * @generated
	 */
	EList<Import> getImports();

	/**
	 * Returns the value of the '<em><b>Dictionary</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dictionary</em>' containment reference.
	 * @see #setDictionary(Dictionary)
	 * @see org.baton.model.BatonPackage#getUnit_Dictionary()
	 * @model containment="true"
	 * @generated
	 */
	Dictionary getDictionary();

	/**
	 * Sets the value of the '{@link org.baton.model.Unit#getDictionary <em>Dictionary</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dictionary</em>' containment reference.
	 * @see #getDictionary()
	 * @generated
	 */
	void setDictionary(Dictionary value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Option}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<Option> getOptions();

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Settings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getSettings();

	/**
	 * Returns the value of the '<em><b>Timers</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Timer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Timers</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Timers()
	 * @model containment="true"
	 * @generated
	 */
	EList<Timer> getTimers();

	/**
	 * Returns the value of the '<em><b>Definitions</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Definition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Definitions</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Definitions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Definition> getDefinitions();

	/**
	 * Returns the value of the '<em><b>Fragments</b></em>' containment reference list.
	 * The list contents are of type {@link org.baton.model.Fragment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fragments</em>' containment reference list.
	 * @see org.baton.model.BatonPackage#getUnit_Fragments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Fragment> getFragments();

	/**
	 * Returns the value of the '<em><b>Closing Comments</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Closing Comments</em>' attribute list.
	 * @see org.baton.model.BatonPackage#getUnit_ClosingComments()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getClosingComments();

} // Unit
