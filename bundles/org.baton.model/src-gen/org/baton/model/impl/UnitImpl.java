/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Definition;
import org.baton.model.Dictionary;
import org.baton.model.Fragment;
import org.baton.model.Import;
import org.baton.model.Option;
import org.baton.model.Setting;
import org.baton.model.Timer;
import org.baton.model.Unit;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Unit</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.UnitImpl#getImports <em>Imports</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getDictionary <em>Dictionary</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getOptions <em>Options</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getTimers <em>Timers</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getDefinitions <em>Definitions</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getFragments <em>Fragments</em>}</li>
 *   <li>{@link org.baton.model.impl.UnitImpl#getClosingComments <em>Closing Comments</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class UnitImpl extends TitledImpl implements Unit {
	/**
	 * The cached value of the '{@link #getImports() <em>Imports</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImports()
	 * @generated
	 * @ordered
	 */
	protected EList<Import> imports;

	/**
	 * The cached value of the '{@link #getDictionary() <em>Dictionary</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDictionary()
	 * @generated
	 * @ordered
	 */
	protected Dictionary dictionary;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<Option> options;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> settings;

	/**
	 * The cached value of the '{@link #getTimers() <em>Timers</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimers()
	 * @generated
	 * @ordered
	 */
	protected EList<Timer> timers;

	/**
	 * The cached value of the '{@link #getDefinitions() <em>Definitions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDefinitions()
	 * @generated
	 * @ordered
	 */
	protected EList<Definition> definitions;

	/**
	 * The cached value of the '{@link #getFragments() <em>Fragments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFragments()
	 * @generated
	 * @ordered
	 */
	protected EList<Fragment> fragments;

	/**
	 * The cached value of the '{@link #getClosingComments() <em>Closing Comments</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClosingComments()
	 * @generated
	 * @ordered
	 */
	protected EList<String> closingComments;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UnitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.UNIT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Import> getImports() {
		if (imports == null) {
			imports = new EObjectContainmentEList<Import>(Import.class, this, BatonPackage.UNIT__IMPORTS);
		}
		return imports;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Dictionary getDictionary() {
		return dictionary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDictionary(Dictionary newDictionary, NotificationChain msgs) {
		Dictionary oldDictionary = dictionary;
		dictionary = newDictionary;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.UNIT__DICTIONARY, oldDictionary, newDictionary);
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
	public void setDictionary(Dictionary newDictionary) {
		if (newDictionary != dictionary) {
			NotificationChain msgs = null;
			if (dictionary != null)
				msgs = ((InternalEObject)dictionary).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.UNIT__DICTIONARY, null, msgs);
			if (newDictionary != null)
				msgs = ((InternalEObject)newDictionary).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.UNIT__DICTIONARY, null, msgs);
			msgs = basicSetDictionary(newDictionary, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.UNIT__DICTIONARY, newDictionary, newDictionary));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Option> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<Option>(Option.class, this, BatonPackage.UNIT__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getSettings() {
		if (settings == null) {
			settings = new EObjectContainmentEList<Setting>(Setting.class, this, BatonPackage.UNIT__SETTINGS);
		}
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Timer> getTimers() {
		if (timers == null) {
			timers = new EObjectContainmentEList<Timer>(Timer.class, this, BatonPackage.UNIT__TIMERS);
		}
		return timers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Definition> getDefinitions() {
		if (definitions == null) {
			definitions = new EObjectContainmentEList<Definition>(Definition.class, this, BatonPackage.UNIT__DEFINITIONS);
		}
		return definitions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fragment> getFragments() {
		if (fragments == null) {
			fragments = new EObjectContainmentEList<Fragment>(Fragment.class, this, BatonPackage.UNIT__FRAGMENTS);
		}
		return fragments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getClosingComments() {
		if (closingComments == null) {
			closingComments = new EDataTypeEList<String>(String.class, this, BatonPackage.UNIT__CLOSING_COMMENTS);
		}
		return closingComments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.UNIT__IMPORTS:
				return ((InternalEList<?>)getImports()).basicRemove(otherEnd, msgs);
			case BatonPackage.UNIT__DICTIONARY:
				return basicSetDictionary(null, msgs);
			case BatonPackage.UNIT__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
			case BatonPackage.UNIT__SETTINGS:
				return ((InternalEList<?>)getSettings()).basicRemove(otherEnd, msgs);
			case BatonPackage.UNIT__TIMERS:
				return ((InternalEList<?>)getTimers()).basicRemove(otherEnd, msgs);
			case BatonPackage.UNIT__DEFINITIONS:
				return ((InternalEList<?>)getDefinitions()).basicRemove(otherEnd, msgs);
			case BatonPackage.UNIT__FRAGMENTS:
				return ((InternalEList<?>)getFragments()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.UNIT__IMPORTS:
				return getImports();
			case BatonPackage.UNIT__DICTIONARY:
				return getDictionary();
			case BatonPackage.UNIT__OPTIONS:
				return getOptions();
			case BatonPackage.UNIT__SETTINGS:
				return getSettings();
			case BatonPackage.UNIT__TIMERS:
				return getTimers();
			case BatonPackage.UNIT__DEFINITIONS:
				return getDefinitions();
			case BatonPackage.UNIT__FRAGMENTS:
				return getFragments();
			case BatonPackage.UNIT__CLOSING_COMMENTS:
				return getClosingComments();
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
			case BatonPackage.UNIT__IMPORTS:
				getImports().clear();
				getImports().addAll((Collection<? extends Import>)newValue);
				return;
			case BatonPackage.UNIT__DICTIONARY:
				setDictionary((Dictionary)newValue);
				return;
			case BatonPackage.UNIT__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends Option>)newValue);
				return;
			case BatonPackage.UNIT__SETTINGS:
				getSettings().clear();
				getSettings().addAll((Collection<? extends Setting>)newValue);
				return;
			case BatonPackage.UNIT__TIMERS:
				getTimers().clear();
				getTimers().addAll((Collection<? extends Timer>)newValue);
				return;
			case BatonPackage.UNIT__DEFINITIONS:
				getDefinitions().clear();
				getDefinitions().addAll((Collection<? extends Definition>)newValue);
				return;
			case BatonPackage.UNIT__FRAGMENTS:
				getFragments().clear();
				getFragments().addAll((Collection<? extends Fragment>)newValue);
				return;
			case BatonPackage.UNIT__CLOSING_COMMENTS:
				getClosingComments().clear();
				getClosingComments().addAll((Collection<? extends String>)newValue);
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
			case BatonPackage.UNIT__IMPORTS:
				getImports().clear();
				return;
			case BatonPackage.UNIT__DICTIONARY:
				setDictionary((Dictionary)null);
				return;
			case BatonPackage.UNIT__OPTIONS:
				getOptions().clear();
				return;
			case BatonPackage.UNIT__SETTINGS:
				getSettings().clear();
				return;
			case BatonPackage.UNIT__TIMERS:
				getTimers().clear();
				return;
			case BatonPackage.UNIT__DEFINITIONS:
				getDefinitions().clear();
				return;
			case BatonPackage.UNIT__FRAGMENTS:
				getFragments().clear();
				return;
			case BatonPackage.UNIT__CLOSING_COMMENTS:
				getClosingComments().clear();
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
			case BatonPackage.UNIT__IMPORTS:
				return imports != null && !imports.isEmpty();
			case BatonPackage.UNIT__DICTIONARY:
				return dictionary != null;
			case BatonPackage.UNIT__OPTIONS:
				return options != null && !options.isEmpty();
			case BatonPackage.UNIT__SETTINGS:
				return settings != null && !settings.isEmpty();
			case BatonPackage.UNIT__TIMERS:
				return timers != null && !timers.isEmpty();
			case BatonPackage.UNIT__DEFINITIONS:
				return definitions != null && !definitions.isEmpty();
			case BatonPackage.UNIT__FRAGMENTS:
				return fragments != null && !fragments.isEmpty();
			case BatonPackage.UNIT__CLOSING_COMMENTS:
				return closingComments != null && !closingComments.isEmpty();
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
		result.append(" (closingComments: ");
		result.append(closingComments);
		result.append(')');
		return result.toString();
	}

} //UnitImpl
