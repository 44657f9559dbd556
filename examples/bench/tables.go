package main

import (
	"slices"
	"time"
)

// A table compares its subject, which is diq, with other systems.
type table struct {
	name, title string
	rows        []problem
	subject     system
	others      []system
	// floor keeps out of the means the rows that the other system does faster than this.
	floor time.Duration
}

func tables() []table {
	classic := func() []problem { return slices.Concat(rowsModuloP(), probabilisticRows()) }
	return []table{
		{name: "paper", title: "The paper's tables, proven, from the raw generators", rows: paperRows(),
			subject: diq, others: []system{diqModular, afterStartUp(diq), macaulay2, moddiq, singular}},
		{name: "mod-p", title: "Bases modulo 1073741827", rows: rowsModuloP(),
			subject: diq, others: []system{msolve, giac}},
		{name: "probabilistic", title: "Bases over Q, without proofs", rows: probabilisticRows(),
			subject: diq, others: []system{msolve, giac}},
		{name: "proven", title: "Bases over Q, proven", rows: provenRows(),
			subject: diq, others: []system{diqProbabilistic, modStd}},
		{name: "decomposition", title: "Primary decomposition over Q", rows: decompositionRows(),
			subject: diq, others: []system{diqIntermediate, macaulay2, singularGTZ, singularSY}},
		{name: "variations", title: "Variations", rows: variationRows(),
			subject: diq, others: []system{macaulay2, singular, moddiq}},
		{name: "binomials", title: "Binomial variations", rows: binomialRows(),
			subject: afterStartUp(diq), others: []system{diq, macaulay2, singular, moddiq}},
		numberFieldTable(),
		everydayTable(),
		{name: "parameters", title: "Bases with free parameters, proven", rows: parameterRows(),
			subject: diq, others: parameterPeers},
		{name: "local", title: "Milnor and Tjurina numbers over Q, proven", rows: singularityRows(),
			subject: diqLocal, others: []system{localModStd, localStd}},
		{name: "resolutions-mod-p", title: "Betti tables and syzygies modulo 32003", rows: resolutionRowsModuloP(),
			subject: diqResolving, others: resolvingPeers},
		{name: "resolutions", title: "Betti tables and syzygies over Q, proven", rows: resolutionRows(),
			subject: diqResolving, others: resolvingPeers},
		solvingTable(),
		{name: "growth", title: "Growth", rows: growthRows(),
			subject: diq, others: []system{diqProbabilistic, msolve}},
		{name: "threads", title: "Two threads against one", rows: slices.Concat(paperRows(), classic(), provenRows()),
			subject: diqThreads(2), others: []system{diqThreads(1)}, floor: time.Second},
		{name: "kernels", title: "Kernels", rows: classic(),
			subject: diqKernel("avx512"), others: []system{diqKernel("avx2"), diqKernel("portable")}},
		{name: "start-up", title: "Starting and quitting", rows: []problem{{name: "start-up", op: startUp}},
			subject: diq, others: []system{singular}},
	}
}

func tableNames() []string {
	var names []string
	for _, t := range tables() {
		names = append(names, t.name)
	}
	return names
}
