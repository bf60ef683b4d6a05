<repository>
  <units>
    <unit id='my_tool' version='1.0.0'>
      <provides><provided namespace='org.eclipse.equinox.p2.iu' name='my_tool' version='1.0.0'/></provides>
      <requires><required namespace='org.eclipse.equinox.p2.iu' name='core' range='[2.0.0,3.0.0)'/></requires>
    </unit>
    <unit id='core' version='2.1.0'>
      <provides><provided namespace='org.eclipse.equinox.p2.iu' name='core' version='2.1.0'/></provides>
    </unit>
    <unit id='core' version='1.5.0'>
      <provides><provided namespace='org.eclipse.equinox.p2.iu' name='core' version='1.5.0'/></provides>
    </unit>
    <unit id='native' version='1.0.0'>
      <provides><provided namespace='org.eclipse.equinox.p2.iu' name='native' version='1.0.0'/></provides>
      <filter>(osgi.os=win32)</filter>
    </unit>
  </units>
</repository>
