/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Definition;
import org.baton.model.Invocation;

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
 * An implementation of the model object '<em><b>Invocation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.InvocationImpl#getRoutine <em>Routine</em>}</li>
 *   <li>{@link org.baton.model.impl.InvocationImpl#isInline <em>Inline</em>}</li>
 *   <li>{@link org.baton.model.impl.InvocationImpl#getArguments <em>Arguments</em>}</li>
 *   <li>{@link org.baton.model.impl.InvocationImpl#getNumbers <em>Numbers</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InvocationImpl extends ActivityImpl implements Invocation {
	/**
	 * The default value of the '{@link #getRoutine() <em>Routine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoutine()
	 * @generated
	 * @ordered
	 */
	protected static final String ROUTINE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRoutine() <em>Routine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoutine()
	 * @generated
	 * @ordered
	 */
	protected String routine = ROUTINE_EDEFAULT;

	/**
	 * The default value of the '{@link #isInline() <em>Inline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInline()
	 * @generated
	 * @ordered
	 */
	protected static final boolean INLINE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isInline() <em>Inline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInline()
	 * @generated
	 * @ordered
	 */
	protected boolean inline = INLINE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getArguments() <em>Arguments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArguments()
	 * @generated
	 * @ordered
	 */
	protected EList<Definition> arguments;

	/**
	 * The cached value of the '{@link #getNumbers() <em>Numbers</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumbers()
	 * @generated
	 * @ordered
	 */
	protected EList<String> numbers;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InvocationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.INVOCATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRoutine() {
		return routine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoutine(String newRoutine) {
		String oldRoutine = routine;
		routine = newRoutine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INVOCATION__ROUTINE, oldRoutine, routine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isInline() {
		return inline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInline(boolean newInline) {
		boolean oldInline = inline;
		inline = newInline;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.INVOCATION__INLINE, oldInline, inline));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Definition> getArguments() {
		if (arguments == null) {
			arguments = new EObjectContainmentEList<Definition>(Definition.class, this, BatonPackage.INVOCATION__ARGUMENTS);
		}
		return arguments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getNumbers() {
		if (numbers == null) {
			numbers = new EDataTypeEList<String>(String.class, this, BatonPackage.INVOCATION__NUMBERS);
		}
		return numbers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.INVOCATION__ARGUMENTS:
				return ((InternalEList<?>)getArguments()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.INVOCATION__ROUTINE:
				return getRoutine();
			case BatonPackage.INVOCATION__INLINE:
				return isInline();
			case BatonPackage.INVOCATION__ARGUMENTS:
				return getArguments();
			case BatonPackage.INVOCATION__NUMBERS:
				return getNumbers();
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
			case BatonPackage.INVOCATION__ROUTINE:
				setRoutine((String)newValue);
				return;
			case BatonPackage.INVOCATION__INLINE:
				setInline((Boolean)newValue);
				return;
			case BatonPackage.INVOCATION__ARGUMENTS:
				getArguments().clear();
				getArguments().addAll((Collection<? extends Definition>)newValue);
				return;
			case BatonPackage.INVOCATION__NUMBERS:
				getNumbers().clear();
				getNumbers().addAll((Collection<? extends String>)newValue);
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
			case BatonPackage.INVOCATION__ROUTINE:
				setRoutine(ROUTINE_EDEFAULT);
				return;
			case BatonPackage.INVOCATION__INLINE:
				setInline(INLINE_EDEFAULT);
				return;
			case BatonPackage.INVOCATION__ARGUMENTS:
				getArguments().clear();
				return;
			case BatonPackage.INVOCATION__NUMBERS:
				getNumbers().clear();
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
			case BatonPackage.INVOCATION__ROUTINE:
				return ROUTINE_EDEFAULT == null ? routine != null : !ROUTINE_EDEFAULT.equals(routine);
			case BatonPackage.INVOCATION__INLINE:
				return inline != INLINE_EDEFAULT;
			case BatonPackage.INVOCATION__ARGUMENTS:
				return arguments != null && !arguments.isEmpty();
			case BatonPackage.INVOCATION__NUMBERS:
				return numbers != null && !numbers.isEmpty();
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
		result.append(" (routine: ");
		result.append(routine);
		result.append(", inline: ");
		result.append(inline);
		result.append(", numbers: ");
		result.append(numbers);
		result.append(')');
		return result.toString();
	}

} //InvocationImpl
