/**
 */
package org.baton.model.impl;

import java.util.Collection;

import org.baton.model.BatonPackage;
import org.baton.model.Constraint;
import org.baton.model.Expectation;
import org.baton.model.Handler;
import org.baton.model.KnownFinding;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Omission;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Step;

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
 * An implementation of the model object '<em><b>Procedure</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getEdition <em>Edition</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getConstraints <em>Constraints</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getScenarios <em>Scenarios</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getHandlers <em>Handlers</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getExpectations <em>Expectations</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getKnownFindings <em>Known Findings</em>}</li>
 *   <li>{@link org.baton.model.impl.ProcedureImpl#getOmissions <em>Omissions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProcedureImpl extends UnitImpl implements Procedure {
	/**
	 * The cached value of the '{@link #getNodes() <em>Nodes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNodes()
	 * @generated
	 * @ordered
	 */
	protected EList<Node> nodes;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected EList<Step> steps;

	/**
	 * The default value of the '{@link #getEdition() <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEdition()
	 * @generated
	 * @ordered
	 */
	protected static final String EDITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEdition() <em>Edition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEdition()
	 * @generated
	 * @ordered
	 */
	protected String edition = EDITION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getConstraints() <em>Constraints</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConstraints()
	 * @generated
	 * @ordered
	 */
	protected EList<Constraint> constraints;

	/**
	 * The cached value of the '{@link #getScenarios() <em>Scenarios</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScenarios()
	 * @generated
	 * @ordered
	 */
	protected EList<NamedScenario> scenarios;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected EList<Step> start;

	/**
	 * The cached value of the '{@link #getHandlers() <em>Handlers</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHandlers()
	 * @generated
	 * @ordered
	 */
	protected EList<Handler> handlers;

	/**
	 * The cached value of the '{@link #getExpectations() <em>Expectations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpectations()
	 * @generated
	 * @ordered
	 */
	protected EList<Expectation> expectations;

	/**
	 * The cached value of the '{@link #getKnownFindings() <em>Known Findings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKnownFindings()
	 * @generated
	 * @ordered
	 */
	protected EList<KnownFinding> knownFindings;

	/**
	 * The cached value of the '{@link #getOmissions() <em>Omissions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOmissions()
	 * @generated
	 * @ordered
	 */
	protected EList<Omission> omissions;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProcedureImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BatonPackage.Literals.PROCEDURE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Node> getNodes() {
		if (nodes == null) {
			nodes = new EObjectContainmentEList<Node>(Node.class, this, BatonPackage.PROCEDURE__NODES);
		}
		return nodes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Step> getSteps() {
		if (steps == null) {
			steps = new EObjectContainmentEList<Step>(Step.class, this, BatonPackage.PROCEDURE__STEPS);
		}
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEdition() {
		return edition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEdition(String newEdition) {
		String oldEdition = edition;
		edition = newEdition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BatonPackage.PROCEDURE__EDITION, oldEdition, edition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Constraint> getConstraints() {
		if (constraints == null) {
			constraints = new EObjectContainmentEList<Constraint>(Constraint.class, this, BatonPackage.PROCEDURE__CONSTRAINTS);
		}
		return constraints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<NamedScenario> getScenarios() {
		if (scenarios == null) {
			scenarios = new EObjectContainmentEList<NamedScenario>(NamedScenario.class, this, BatonPackage.PROCEDURE__SCENARIOS);
		}
		return scenarios;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Step> getStart() {
		if (start == null) {
			start = new EObjectContainmentEList<Step>(Step.class, this, BatonPackage.PROCEDURE__START);
		}
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Handler> getHandlers() {
		if (handlers == null) {
			handlers = new EObjectContainmentEList<Handler>(Handler.class, this, BatonPackage.PROCEDURE__HANDLERS);
		}
		return handlers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Expectation> getExpectations() {
		if (expectations == null) {
			expectations = new EObjectContainmentEList<Expectation>(Expectation.class, this, BatonPackage.PROCEDURE__EXPECTATIONS);
		}
		return expectations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<KnownFinding> getKnownFindings() {
		if (knownFindings == null) {
			knownFindings = new EObjectContainmentEList<KnownFinding>(KnownFinding.class, this, BatonPackage.PROCEDURE__KNOWN_FINDINGS);
		}
		return knownFindings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Omission> getOmissions() {
		if (omissions == null) {
			omissions = new EObjectContainmentEList<Omission>(Omission.class, this, BatonPackage.PROCEDURE__OMISSIONS);
		}
		return omissions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BatonPackage.PROCEDURE__NODES:
				return ((InternalEList<?>)getNodes()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__STEPS:
				return ((InternalEList<?>)getSteps()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__CONSTRAINTS:
				return ((InternalEList<?>)getConstraints()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__SCENARIOS:
				return ((InternalEList<?>)getScenarios()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__START:
				return ((InternalEList<?>)getStart()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__HANDLERS:
				return ((InternalEList<?>)getHandlers()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__EXPECTATIONS:
				return ((InternalEList<?>)getExpectations()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__KNOWN_FINDINGS:
				return ((InternalEList<?>)getKnownFindings()).basicRemove(otherEnd, msgs);
			case BatonPackage.PROCEDURE__OMISSIONS:
				return ((InternalEList<?>)getOmissions()).basicRemove(otherEnd, msgs);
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
			case BatonPackage.PROCEDURE__NODES:
				return getNodes();
			case BatonPackage.PROCEDURE__STEPS:
				return getSteps();
			case BatonPackage.PROCEDURE__EDITION:
				return getEdition();
			case BatonPackage.PROCEDURE__CONSTRAINTS:
				return getConstraints();
			case BatonPackage.PROCEDURE__SCENARIOS:
				return getScenarios();
			case BatonPackage.PROCEDURE__START:
				return getStart();
			case BatonPackage.PROCEDURE__HANDLERS:
				return getHandlers();
			case BatonPackage.PROCEDURE__EXPECTATIONS:
				return getExpectations();
			case BatonPackage.PROCEDURE__KNOWN_FINDINGS:
				return getKnownFindings();
			case BatonPackage.PROCEDURE__OMISSIONS:
				return getOmissions();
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
			case BatonPackage.PROCEDURE__NODES:
				getNodes().clear();
				getNodes().addAll((Collection<? extends Node>)newValue);
				return;
			case BatonPackage.PROCEDURE__STEPS:
				getSteps().clear();
				getSteps().addAll((Collection<? extends Step>)newValue);
				return;
			case BatonPackage.PROCEDURE__EDITION:
				setEdition((String)newValue);
				return;
			case BatonPackage.PROCEDURE__CONSTRAINTS:
				getConstraints().clear();
				getConstraints().addAll((Collection<? extends Constraint>)newValue);
				return;
			case BatonPackage.PROCEDURE__SCENARIOS:
				getScenarios().clear();
				getScenarios().addAll((Collection<? extends NamedScenario>)newValue);
				return;
			case BatonPackage.PROCEDURE__START:
				getStart().clear();
				getStart().addAll((Collection<? extends Step>)newValue);
				return;
			case BatonPackage.PROCEDURE__HANDLERS:
				getHandlers().clear();
				getHandlers().addAll((Collection<? extends Handler>)newValue);
				return;
			case BatonPackage.PROCEDURE__EXPECTATIONS:
				getExpectations().clear();
				getExpectations().addAll((Collection<? extends Expectation>)newValue);
				return;
			case BatonPackage.PROCEDURE__KNOWN_FINDINGS:
				getKnownFindings().clear();
				getKnownFindings().addAll((Collection<? extends KnownFinding>)newValue);
				return;
			case BatonPackage.PROCEDURE__OMISSIONS:
				getOmissions().clear();
				getOmissions().addAll((Collection<? extends Omission>)newValue);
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
			case BatonPackage.PROCEDURE__NODES:
				getNodes().clear();
				return;
			case BatonPackage.PROCEDURE__STEPS:
				getSteps().clear();
				return;
			case BatonPackage.PROCEDURE__EDITION:
				setEdition(EDITION_EDEFAULT);
				return;
			case BatonPackage.PROCEDURE__CONSTRAINTS:
				getConstraints().clear();
				return;
			case BatonPackage.PROCEDURE__SCENARIOS:
				getScenarios().clear();
				return;
			case BatonPackage.PROCEDURE__START:
				getStart().clear();
				return;
			case BatonPackage.PROCEDURE__HANDLERS:
				getHandlers().clear();
				return;
			case BatonPackage.PROCEDURE__EXPECTATIONS:
				getExpectations().clear();
				return;
			case BatonPackage.PROCEDURE__KNOWN_FINDINGS:
				getKnownFindings().clear();
				return;
			case BatonPackage.PROCEDURE__OMISSIONS:
				getOmissions().clear();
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
			case BatonPackage.PROCEDURE__NODES:
				return nodes != null && !nodes.isEmpty();
			case BatonPackage.PROCEDURE__STEPS:
				return steps != null && !steps.isEmpty();
			case BatonPackage.PROCEDURE__EDITION:
				return EDITION_EDEFAULT == null ? edition != null : !EDITION_EDEFAULT.equals(edition);
			case BatonPackage.PROCEDURE__CONSTRAINTS:
				return constraints != null && !constraints.isEmpty();
			case BatonPackage.PROCEDURE__SCENARIOS:
				return scenarios != null && !scenarios.isEmpty();
			case BatonPackage.PROCEDURE__START:
				return start != null && !start.isEmpty();
			case BatonPackage.PROCEDURE__HANDLERS:
				return handlers != null && !handlers.isEmpty();
			case BatonPackage.PROCEDURE__EXPECTATIONS:
				return expectations != null && !expectations.isEmpty();
			case BatonPackage.PROCEDURE__KNOWN_FINDINGS:
				return knownFindings != null && !knownFindings.isEmpty();
			case BatonPackage.PROCEDURE__OMISSIONS:
				return omissions != null && !omissions.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Routine.class) {
			switch (derivedFeatureID) {
				case BatonPackage.PROCEDURE__NODES: return BatonPackage.ROUTINE__NODES;
				case BatonPackage.PROCEDURE__STEPS: return BatonPackage.ROUTINE__STEPS;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Routine.class) {
			switch (baseFeatureID) {
				case BatonPackage.ROUTINE__NODES: return BatonPackage.PROCEDURE__NODES;
				case BatonPackage.ROUTINE__STEPS: return BatonPackage.PROCEDURE__STEPS;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (edition: ");
		result.append(edition);
		result.append(')');
		return result.toString();
	}

} //ProcedureImpl
