<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.dueline.core.solvers">
    <solver id="memetic" name="Population search" rank="20"
        class="org.dueline.heuristics.internal.memetic.MemeticSolver"
        description="The fastest way to a good order, on all threads. Does not say how good it is."/>
    <solver id="ils" name="Iterated local search" rank="40"
        class="org.dueline.heuristics.internal.paper.IlsSolver"
        description="Builds one order, then shakes and improves it again and again. Does not say how good it is."/>
    <solver id="neh" name="NEH insertion" rank="60"
        class="org.dueline.heuristics.internal.paper.NehSolver"
        description="Inserts each job at the position where it costs least."/>
    <solver id="atcs" name="Apparent tardiness cost" rank="70"
        class="org.dueline.heuristics.internal.dispatch.AtcsSolver"
        description="Dispatches by weight, slack and setup time (Lee, Bhaskaran and Pinedo)."/>
    <solver id="edd" name="Earliest due date" rank="80"
        class="org.dueline.heuristics.internal.dispatch.EddSolver"
        description="Orders the jobs by due date."/>
  </extension>
</plugin>
