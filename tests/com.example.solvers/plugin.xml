<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.dueline.core.solvers">
    <solver id="example-spt" name="Shortest job first"
        class="com.example.solvers.ShortestFirstSolver"
        description="Orders the jobs by duration."/>
    <solver id="example-faulty" name="Faulty" class="com.example.solvers.FaultySolver"
        description="Throws an exception."/>
    <solver id="example-endless" name="Endless" class="com.example.solvers.EndlessSolver"
        description="Offers the shortest job first, and then waits to be stopped."/>
  </extension>
</plugin>
