<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.dueline.core.solvers">
    <solver id="auto" name="Automatic" rank="10"
        class="org.dueline.hybrid.internal.auto.AutoSolver"
        description="Population search joined with a Lagrangean bound. Stops as soon as the schedule is proved optimal."/>
    <solver id="hlm" name="Hybrid Lagrangean metaheuristic" rank="30"
        class="org.dueline.hybrid.internal.paper.HlmSolver"
        description="The paper's HLM: the Volume algorithm, whose multipliers guide NEH and iterated local search."/>
    <solver id="volume-neh" name="Volume algorithm with NEH" rank="50"
        class="org.dueline.hybrid.internal.paper.VolumeNehSolver"
        description="The paper's VNi: the Volume algorithm, whose multipliers order the jobs for NEH."/>
  </extension>
</plugin>
