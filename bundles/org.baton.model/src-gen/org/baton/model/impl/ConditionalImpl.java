/**
 */
package org.baton.model.impl;

import org.baton.model.BatonPackage;
import org.baton.model.Conditional;
import org.baton.model.Expression;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conditional</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.ConditionalImpl#getCondition <em>Condition</em>}</li>
 *   <li>{@link org.baton.model.impl.ConditionalImpl#getWhenTrue <em>When True</em>}</li>
 *   <li>{@link org.baton.model.impl.ConditionalImpl#getWhenFalse <em>When False</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConditionalImpl extends ExpressionImpl implements Conditional {
	/**
	 * The cached value of the '{@link #getCondition() <em>Condition</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCondition()
	 * @generated
	 * @ordered
	 */
	protected Expression condition;

	/**
	 * The cached value of the '{@link #getWhenTrue() <em>When True</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenTrue()
	 * @generated
	 * @ordered
	 */
	protected Expression whenTrue;

	/**
	 * The cached value of the '{@link #getWhenFalse() <em>When False</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenFalse()
	 * @generated
	 * @ordered
	 */
	protected Expression whenFalse;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConditionalImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.CONDITIONAL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getCondition() {
		return condition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCondition(Expression newCondition, NotificationChain msgs) {
		Expression oldCondition = condition;
		condition = newCondition;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__CONDITION, oldCondition, newCondition);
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
	public void setCondition(Expression newCondition) {
		if (newCondition != condition) {
			NotificationChain msgs = null;
			if (condition != null)
				msgs = ((InternalEObject)condition).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__CONDITION, null, msgs);
			if (newCondition != null)
				msgs = ((InternalEObject)newCondition).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__CONDITION, null, msgs);
			msgs = basicSetCondition(newCondition, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__CONDITION, newCondition, newCondition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getWhenTrue() {
		return whenTrue;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetWhenTrue(Expression newWhenTrue, NotificationChain msgs) {
		Expression oldWhenTrue = whenTrue;
		whenTrue = newWhenTrue;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__WHEN_TRUE, oldWhenTrue, newWhenTrue);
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
	public void setWhenTrue(Expression newWhenTrue) {
		if (newWhenTrue != whenTrue) {
			NotificationChain msgs = null;
			if (whenTrue != null)
				msgs = ((InternalEObject)whenTrue).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__WHEN_TRUE, null, msgs);
			if (newWhenTrue != null)
				msgs = ((InternalEObject)newWhenTrue).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__WHEN_TRUE, null, msgs);
			msgs = basicSetWhenTrue(newWhenTrue, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__WHEN_TRUE, newWhenTrue, newWhenTrue));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getWhenFalse() {
		return whenFalse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetWhenFalse(Expression newWhenFalse, NotificationChain msgs) {
		Expression oldWhenFalse = whenFalse;
		whenFalse = newWhenFalse;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__WHEN_FALSE, oldWhenFalse, newWhenFalse);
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
	public void setWhenFalse(Expression newWhenFalse) {
		if (newWhenFalse != whenFalse) {
			NotificationChain msgs = null;
			if (whenFalse != null)
				msgs = ((InternalEObject)whenFalse).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__WHEN_FALSE, null, msgs);
			if (newWhenFalse != null)
				msgs = ((InternalEObject)newWhenFalse).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.CONDITIONAL__WHEN_FALSE, null, msgs);
			msgs = basicSetWhenFalse(newWhenFalse, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.CONDITIONAL__WHEN_FALSE, newWhenFalse, newWhenFalse));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL__CONDITION:
				return basicSetCondition(null, msgs);
			case BatonPackage.CONDITIONAL__WHEN_TRUE:
				return basicSetWhenTrue(null, msgs);
			case BatonPackage.CONDITIONAL__WHEN_FALSE:
				return basicSetWhenFalse(null, msgs);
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
			case BatonPackage.CONDITIONAL__CONDITION:
				return getCondition();
			case BatonPackage.CONDITIONAL__WHEN_TRUE:
				return getWhenTrue();
			case BatonPackage.CONDITIONAL__WHEN_FALSE:
				return getWhenFalse();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case BatonPackage.CONDITIONAL__CONDITION:
				setCondition((Expression)newValue);
				return;
			case BatonPackage.CONDITIONAL__WHEN_TRUE:
				setWhenTrue((Expression)newValue);
				return;
			case BatonPackage.CONDITIONAL__WHEN_FALSE:
				setWhenFalse((Expression)newValue);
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
			case BatonPackage.CONDITIONAL__CONDITION:
				setCondition((Expression)null);
				return;
			case BatonPackage.CONDITIONAL__WHEN_TRUE:
				setWhenTrue((Expression)null);
				return;
			case BatonPackage.CONDITIONAL__WHEN_FALSE:
				setWhenFalse((Expression)null);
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
			case BatonPackage.CONDITIONAL__CONDITION:
				return condition != null;
			case BatonPackage.CONDITIONAL__WHEN_TRUE:
				return whenTrue != null;
			case BatonPackage.CONDITIONAL__WHEN_FALSE:
				return whenFalse != null;
		}
		return super.eIsSet(featureID);
	}

} //ConditionalImpl
