/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Expression;
import org.baton.model.Option;
import org.baton.model.OptionValue;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Option</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.OptionImpl#getValues <em>Values</em>}</li>
 *   <li>{@link org.baton.model.impl.OptionImpl#isShapesFlow <em>Shapes Flow</em>}</li>
 *   <li>{@link org.baton.model.impl.OptionImpl#getRelevance <em>Relevance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OptionImpl extends TermImpl implements Option {
	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected EList<OptionValue> values;

	/**
	 * The default value of the '{@link #isShapesFlow() <em>Shapes Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShapesFlow()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHAPES_FLOW_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShapesFlow() <em>Shapes Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShapesFlow()
	 * @generated
	 * @ordered
	 */
	protected boolean shapesFlow = SHAPES_FLOW_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRelevance() <em>Relevance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelevance()
	 * @generated
	 * @ordered
	 */
	protected Expression relevance;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OptionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.OPTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<OptionValue> getValues() {
		if (values == null) {
			values = new EObjectContainmentEList<OptionValue>(OptionValue.class, this, BatonPackage.OPTION__VALUES);
		}
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShapesFlow() {
		return shapesFlow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShapesFlow(boolean newShapesFlow) {
		boolean oldShapesFlow = shapesFlow;
		shapesFlow = newShapesFlow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.OPTION__SHAPES_FLOW, oldShapesFlow, shapesFlow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRelevance() {
		return relevance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRelevance(Expression newRelevance, NotificationChain msgs) {
		Expression oldRelevance = relevance;
		relevance = newRelevance;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BatonPackage.OPTION__RELEVANCE, oldRelevance, newRelevance);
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
	public void setRelevance(Expression newRelevance) {
		if (newRelevance != relevance) {
			NotificationChain msgs = null;
			if (relevance != null)
				msgs = ((InternalEObject)relevance).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BatonPackage.OPTION__RELEVANCE, null, msgs);
			if (newRelevance != null)
				msgs = ((InternalEObject)newRelevance).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BatonPackage.OPTION__RELEVANCE, null, msgs);
			msgs = basicSetRelevance(newRelevance, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.OPTION__RELEVANCE, newRelevance, newRelevance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.OPTION__VALUES:
				return ((InternalEList<?>)getValues()).basicRemove(otherEnd, msgs);
			case BatonPackage.OPTION__RELEVANCE:
				return basicSetRelevance(null, msgs);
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
			case BatonPackage.OPTION__VALUES:
				return getValues();
			case BatonPackage.OPTION__SHAPES_FLOW:
				return isShapesFlow();
			case BatonPackage.OPTION__RELEVANCE:
				return getRelevance();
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
			case BatonPackage.OPTION__VALUES:
				getValues().clear();
				getValues().addAll((Collection<? extends OptionValue>)newValue);
				return;
			case BatonPackage.OPTION__SHAPES_FLOW:
				setShapesFlow((Boolean)newValue);
				return;
			case BatonPackage.OPTION__RELEVANCE:
				setRelevance((Expression)newValue);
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
			case BatonPackage.OPTION__VALUES:
				getValues().clear();
				return;
			case BatonPackage.OPTION__SHAPES_FLOW:
				setShapesFlow(SHAPES_FLOW_EDEFAULT);
				return;
			case BatonPackage.OPTION__RELEVANCE:
				setRelevance((Expression)null);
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
			case BatonPackage.OPTION__VALUES:
				return values != null && !values.isEmpty();
			case BatonPackage.OPTION__SHAPES_FLOW:
				return shapesFlow != SHAPES_FLOW_EDEFAULT;
			case BatonPackage.OPTION__RELEVANCE:
				return relevance != null;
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
		result.append(" (shapesFlow: ");
		result.append(shapesFlow);
		result.append(')');
		return result.toString();
	}

} //OptionImpl
