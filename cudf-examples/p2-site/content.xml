<?xml version='1.0' encoding='UTF-8'?>
<!-- A small update site. The reports feature was built against a parser that the site lacks. -->
<repository name='example' version='1'>
  <units>
    <unit id='com.example.editor.feature.group' version='1.2.0'>
      <provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='com.example.editor.feature.group' version='1.2.0'/>
      </provides>
      <requires>
        <required namespace='osgi.bundle' name='com.example.parser' range='[2.0.0,3.0.0)'/>
      </requires>
      <filter>(org.eclipse.update.install.features=true)</filter>
    </unit>
    <unit id='com.example.reports.feature.group' version='1.0.0'>
      <provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='com.example.reports.feature.group' version='1.0.0'/>
      </provides>
      <requires>
        <required namespace='java.package' name='com.example.parser.api' range='[1.0.0,2.0.0)'/>
      </requires>
    </unit>
    <unit id='com.example.parser' version='2.1.0.v2026'>
      <provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='com.example.parser' version='2.1.0.v2026'/>
        <provided namespace='osgi.bundle' name='com.example.parser' version='2.1.0.v2026'/>
        <provided namespace='java.package' name='com.example.parser.api' version='2.1.0'/>
      </provides>
    </unit>
  </units>
</repository>
