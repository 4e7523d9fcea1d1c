//! The man page, with every command on it.

pub fn write(command: &clap::Command, out: &mut dyn std::io::Write) -> std::io::Result<()> {
    clap_mangen::Man::new(command.clone()).render(out)?;
    for subcommand in command.get_subcommands() {
        // Each command's own page, with its sections one level down.
        let page = clap_mangen::Man::new(subcommand.clone());
        let mut text = Vec::new();
        page.render_description_section(&mut text)?;
        page.render_options_section(&mut text)?;
        page.render_extra_section(&mut text)?;
        let text = String::from_utf8_lossy(&text)
            .replace(".SH EXTRA", ".PP")
            .replace(".SH DESCRIPTION", ".PP")
            .replace(".SH", ".SS");
        writeln!(
            out,
            ".SH \"PROPMOD {}\"\n{text}",
            subcommand.get_name().to_uppercase()
        )?;
    }
    Ok(())
}
